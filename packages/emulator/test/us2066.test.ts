import { expect, test } from "vitest";
import { CHARTS } from "../src/rom/charts.ts";
import { romNamed } from "../src/rom/roms.ts";
import { HOLLOW_BOX } from "../src/rom/stand-ins.ts";
import { started } from "./bench.ts";

const oled = (options) => started("us2066", options);

test.each(Object.keys(CHARTS))("every named code of ROM %s has a glyph of its own", (name) => {
  const { chars, glyphs } = romNamed(name);
  const undrawn = chars.filter(([char], code) => char && (glyphs[code] === HOLLOW_BOX || !glyphs[code].some(Boolean)));
  expect(chars).toHaveLength(256);
  expect(undrawn).toEqual([[" "]]);
});

test("ROM A has its bars and block", () => {
  expect(oled().send("D D8 D3 1F").dots(0, 0, 17, 8)).toEqual([
    "###.........#####",
    ...Array(5).fill("###...##....#####"),
    "###.........#####",
    "............#####",
  ]);
});

test.each([
  ["00", "Ä"],
  ["04", "["],
  ["08", "["],
])("function selection B %s shows code 5B as %s", (choice, char) => {
  expect(oled().send(`D 5B; C 2A 72; D ${choice}; C 28`).emulator.glass().cells.chars[0][0]).toBe(char);
});

test("OPR hands low codes from CGRAM to the ROM", () => {
  const chars = (choice) => oled().send(`D 05 06; C 2A 72; D ${choice}; C 28`).emulator.glass().cells.chars.slice(0, 2);
  expect([chars("08"), chars("0A"), chars("0B")]).toEqual([
    [[], []],
    [[], ["↓"]],
    [["↑"], ["↓"]],
  ]);
});

test("four rows start 32 addresses apart", () => {
  const chip = oled({ size: [20, 4] }).send("C 2A 09 28 80; D 41; C B3; D 42 43; C F3; D 44");
  expect(chip.rows().map((row) => row[0] + row[19])).toEqual(["A ", " B", "C ", " D"]);
});

test("the shift mask moves one row alone", () => {
  const chip = oled().data("top").send("C C0").data("low").send("C 2A 1D 29 2A 12 28 1C");
  expect(chip.rows().map((row) => row.trimEnd())).toEqual(["top", " low"]);
  expect(chip.violations).toEqual([]);
});

test("dot scroll carries dots from cell to cell, in the chosen rows", () => {
  const scrolled = (options) => oled(options).send("C 81; D 1F; C C1; D 1F; C 2A 1C 29 2A 11 82 28");
  expect([0, 9].flatMap((y) => scrolled().dots(0, y, 11, 1))).toEqual(["...##.###..", "......#####"]);
  expect(scrolled({ broken: ["dot-scroll"] }).dots(0, 0, 11, 1)).toEqual(["......#####"]);
});

test("double height fills both rows with the first, until a plain 28", () => {
  const chip = oled().send("D D4; C 2A 1C 2C");
  expect(chip.dots(0, 0, 1, 17).join("")).toBe("..######.####....");
  expect(chip.send("C 28").dots(0, 0, 1, 17).join("")).toBe(".#####...........");
});

test("reverse lasts until a plain 2A", () => {
  const chip = oled();
  expect([chip.send("C 2B 28").lit(), chip.send("C 2A 28").lit()]).toEqual([32 * 40, 0]);
});

test.each([
  ["06", 0, 0],
  ["05", 94, 10],
  ["07", 94, 0],
  ["04", 0, 10],
])("scan direction %s puts the first dot column at %i,%i", (direction, x, y) => {
  expect(oled().send(`D DA; C 2A ${direction} 28`).dots(x, y, 1, 7).join("")).toBe("#######");
});

test("contrast and fades change the brightness", () => {
  const chip = oled().send("C 2A 79 81 FF 23 30 78 28");
  // At 218 frames a second, a step of 8 frames lasts 36.7 ms.
  const after = (micros) => chip.send(`W ${micros}`).emulator.glass().brightness;
  expect([0, 294_000, 294_000, 588_000].map(after)).toEqual([1, 0.5, 0, 1]);
  chip.send("C 2A 79 23 00 23 20 78 28");
  expect([0, 600_000, 600_000].map(after)).toEqual([1, 0, 0]);
  expect(chip.send("C 2A 79 23 00 81 3F 78 28").emulator.glass().brightness).toBe(0.25);
});

test.each([
  ["C 2A 02", "unknown command 02 while RE=1"],
  ["C 29 18", "unknown command 18 while IS=1"],
  ["C 2A 79 28", "unknown command 28"],
  ["C 2A 72 04", "must be a data byte"],
  ["C 2A 72; D 0C", "fourth ROM"],
  ["C 2A 79 81; D 7F", "OLED command set was open"],
  ["C 01; W 1900; D 41", "busy with Clear"],
  ["R; C 28", "busy with its reset"],
])("%s is reported", (script, message) => {
  expect(oled().send(script).complaints()).toEqual([expect.stringContaining(message)]);
});

test.each(["C 00", "C 29", "C 2A", "C 29 2A 79", "C 2A 79 81"])("00 78 28 leads back from %s", (script) => {
  const chip = oled().send(`${script}; C 00 78 28`);
  expect(chip.emulator.inspect().registers["RE IS SD"]).toBe("0 0 0");
  expect(chip.violations).toEqual([]);
});
