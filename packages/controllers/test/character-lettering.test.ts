import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { seededRandom, type Cell } from "#core";
import { hasShared, sharedFolder } from "../../../tools/checks/src/shared.ts";
import { readRom } from "../src/character/rom.ts";
import { HD44780_ROMS } from "../src/hd44780/roms.ts";
import { US2066_ROMS } from "../src/us2066/roms.ts";
import { randomPicture, rig } from "./character-rig.ts";

const random = seededRandom(6);
const letter = (char: string, more: Partial<Cell> = {}): Cell => ({ char, rows: randomPicture(random).rows, ...more });
const icons = (chars: string, more: Partial<Cell> = {}) =>
  Object.fromEntries(Array.from(chars, (char) => [char, { ...randomPicture(random), char, ...more }]));
const ROMS = [
  ["hd44780", "a00", [0xdf, "glyph", "glyph", 0x24]],
  ["hd44780", "a02", [0xb0, 0x5c, 0xe9, 0x24]],
  ["us2066", "a", [0x80, 0xfb, 0xa5, 0xa2]],
  ["us2066", "b", ["glyph", 0x5c, 0xe9, 0x24]],
  ["us2066", "c", [0xf2, "glyph", 0x82, 0x24]],
] as const;

test.each(ROMS)("%s ROM %s spells ° \\ é and $", (name, rom, expected) => {
  const { show, emulator } = rig(name, { settings: { rom } });
  show(["°\\é$"], { "°": letter("°"), "\\": letter("\\"), é: letter("é") });
  const codes = emulator.glass().cells!.codes[0].slice(0, 4);
  expect(codes.map((code) => (code < 8 ? "glyph" : code))).toEqual(expected);
});

test.each(ROMS)("%s ROM %s shows each of its characters as the emulator knows it", (name, rom) => {
  const { show, shownLines } = rig(name, { settings: { rom } });
  const chars = [...readRom({ ...HD44780_ROMS, ...US2066_ROMS }[rom]).codes.keys()];
  while (chars.length > 0) {
    const line = chars.splice(0, 16).join("");
    show([line]);
    expect(shownLines()[0].trimEnd()).toBe(line.trimEnd());
  }
});

test.skipIf(!hasShared).each(ROMS)("%s ROM %s agrees with the reference table", (name, rom) => {
  const { codes } = readRom({ ...HD44780_ROMS, ...US2066_ROMS }[rom]);
  const rows = readFileSync(`${sharedFolder}/controllers/rom-${name}-${rom}.tsv`, "utf8").split("\n");
  const table = new Map(rows.map((row) => [Number(row.split("\t")[0]), row.split("\t")[2]]));
  for (const [char, code] of codes) if (char !== "°") expect(table.get(code)).toBe(char);
  for (const [code, char] of table) if (code >= 0x10) expect(codes.has(char)).toBe(true);
});

test("a letter that cannot be drawn takes one placeholder, or a ROM letter that reads the same", () => {
  const { show, shownLines, warnings } = rig("hd44780");
  show(["a😀b語c5µA"]);
  expect(shownLines()[0].trimEnd()).toBe("a?b?c5μA");
  expect(warnings).toEqual([]);
});

test("past eight glyphs, the least important get stand-ins and one warning", () => {
  const { show, shownLines, warnings } = rig("hd44780");
  const cells = {
    ...icons("ABCDEFGH", { priority: 1 }),
    ...icons("x♞"),
    ...icons("♜", { fallback: "R" }),
    é: letter("é"),
    ł: letter("ł"),
  };
  show(["éłx♞♜", "ABCDEFGH"], cells);
  expect(shownLines()[0].trimEnd()).toBe("elx?R");
  show(["é", "ABCDEFGH"], cells);
  expect(warnings).toEqual([expect.stringContaining("13 custom glyphs")]);
  show(["é", "ABCDEFG"], cells);
  expect(shownLines()[0].trimEnd()).toBe("é");
});

test("a glyph keeps its slot against a newcomer of equal importance", () => {
  const { show, shownLines } = rig("us2066");
  const cells = icons("①②③④⑤⑥⑦⑧⑨");
  show(["", "①②③④⑤⑥⑦⑧"], cells);
  show(["⑨⑨", "①②③④⑤⑥⑦⑧"], cells);
  expect(shownLines().map((line) => line.trimEnd())).toEqual(["??", "①②③④⑤⑥⑦⑧"]);
});

test("a frame that needs no stand-in is shown as it is", () => {
  const { frame, draw, backend } = rig("hd44780");
  const plain = frame(["21°C ①"], icons("①"));
  draw(plain);
  expect(backend.shown!()).toBe(plain);
});
