import { expect, test } from "vitest";
import { started } from "./bench.ts";

const lcd = (options) => started("sed1335", options);
const write = (address, bytes) => `C 46; D ${address.slice(2)} ${address.slice(0, 2)}; C 42; D ${bytes}`;
const GLYPH = "F0 90 00 00 00 00 00 00";

test.each([
  ["00", "######.."],
  ["01", "##..##.."],
  ["02", "..##...."],
])("OVLAY %s joins a CGRAM glyph with graphics", (overlay, row) => {
  const chip = lcd().send(`C 5C; D 00 70; ${write("7400", GLYPH)}; ${write("1800", "80")}; ${write("0000", "3C")}`);
  expect(chip.send(`C 5B; D ${overlay}`).dots(0, 0, 8, 1)).toEqual([row]);
  expect(chip.dots(0, 0, 8, 1, chip.emulator.inspect().pictures["layer 1"])).toEqual(["####...."]);
  expect(chip.violations).toEqual([]);
});

test("shows ROM text at the top left of its cell", () => {
  expect(lcd().send(write("181F", "54")).dots(8, 8, 8, 3)).toEqual(["#####...", "..#.....", "..#....."]);
});

test("codes from E0 follow the first 32 glyphs when M1 is set", () => {
  const chip = lcd().send(`C 40; D 32; C 59 5C; D 00 70; ${write("7500", GLYPH)}; ${write("1800", "E0")}`);
  expect(chip.dots(0, 0, 5, 2)).toEqual(["####.", "#..#."]);
});

test.each([
  [{}, true],
  [{ settings: { ram: 65536 } }, false],
  [{ broken: ["glyphs-256"] }, false],
])("with %j, 7000 serves as the external font at F000: %s", (options, works) => {
  const chip = lcd(options).send(`${write("7208", GLYPH)}; ${write("1800", "41")}; C 40; D 31; C 59`);
  expect(chip.dots(0, 0, 5, 2).join() === "####.,#..#.").toBe(works);
});

test.each([
  [{}, 0],
  [{ settings: { ram: 8192 } }, 8],
  [{ broken: ["ram-32k"] }, 8],
])("with %j, a write at 2000 lights %i pixels", (options, count) => {
  expect(lcd(options).send(write("2000", "FF")).lit()).toBe(count);
});

test("the cursor moves in four directions, and CSRW may give its low byte alone", () => {
  const chip = lcd().send(`C 4F; ${write("0000", "80 40")}; C 4C 42; D 20; C 4E 42; D 10; C 4D 42; D 08 04`);
  chip.send("C 46; D 01; C 42; D 01");
  expect(chip.dots(0, 0, 16, 3)).toEqual(["#..............#", ".....#......#...", "..#........#...."]);
});

test("block 3 takes over below SL1", () => {
  const split = (options) => lcd(options).send(`${write("1900", "10")}; C 44; D 00 18 03 00 00 7F 00 19; C 59; D 54`);
  expect(split().dots(0, 3, 8, 2)).toEqual(["........", "######.."]);
  expect(split({ broken: ["split-screen"] }).dots(0, 3, 8, 2)).toEqual(["........", "........"]);
});

test("half of a start address is ignored, and is unfinished at the end of a frame", () => {
  const chip = lcd().send(`${write("0000", "FF")}; C 44; D 00 18 7F 1E`);
  chip.emulator.endFrame();
  expect(chip.lit()).toBe(8);
  expect(chip.complaints()).toEqual([expect.stringContaining("middle of SCROLL")]);
});

test("HDOT moves everything left, and narrow cells drop the low bits", () => {
  const drawn = (options) => lcd(options).send(write("0000", "19 80"));
  expect(drawn().send("C 5A; D 02").dots(0, 0, 9, 1)).toEqual([".##..##.."]);
  expect(
    drawn({ broken: ["hdot"] })
      .send("C 5A; D 02")
      .dots(0, 0, 9, 1),
  ).toEqual([".....##.."]);
  expect(drawn().send("C 40; D 30 85; C 59").dots(0, 0, 9, 1)).toEqual(["...##.#.."]);
});

test("the cursor and layers flash by emulated time", () => {
  const chip = lcd().send(`${write("0001", "FF")}; C 5D; D 04 86; C 46; D 00 18; C 59; D 26`);
  expect([0, 230_000, 100_000, 130_000].map((micros) => chip.send(`W ${micros}`).lit())).toEqual([43, 35, 0, 43]);
});

test("sleep ends with SYSTEM SET's first parameter, which leaves the display off", () => {
  const chip = lcd().send(write("0000", "FF"));
  expect(["C 53", "C 59", "C 40; D 30", "C 59"].map((script) => chip.send(script).lit())).toEqual([0, 0, 0, 8]);
});

test("320x240 glass reaches its last pixel", () => {
  const chip = lcd({ size: [320, 240] }).send("C 40; D 30 87 07 27 2F EF 28 00; C 44; D 00 30 EF 00 00 EF; C 59; D 10");
  expect(chip.send(write("257F", "01")).dots(316, 239, 4, 1)).toEqual(["...#"]);
});

test.each([
  ["C 41", "unknown command 41"],
  ["C 5A; D 00 00", "after all that HDOT SCR takes"],
  ["C 40; D 30 87 07 1D 20", "TC/R is 32"],
  ["C 5B; D 04", "must be alike"],
  ["R; W 2990; C 40", "busy with its reset"],
])("%s is reported", (script, message) => {
  expect(lcd().send(script).complaints()).toEqual([expect.stringContaining(message)]);
});
