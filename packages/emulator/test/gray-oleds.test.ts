import { describe, expect, test } from "vitest";
import { started } from "./bench.ts";

describe("SSD1325", () => {
  const oled = (options) => started("ssd1325", options);

  test.each([
    ["50", ["..2143", "..6587"]],
    ["52", ["..1234", "..5678"]],
    ["56", ["..1256", "..3478"]],
  ])("remap %s fills a window in its order", (remap, picture) => {
    expect(oled().send(`C A0 ${remap} 15 01 02 75 00 01; D 12 34 56 78`).dots(0, 0, 6, 2)).toEqual(picture);
  });

  test("remap 43 with offset 44 turns the picture", () => {
    expect(oled().send("C A0 43 A2 44; D 21").dots(126, 63, 2, 1)).toEqual(["21"]);
  });

  test("the start line wraps at 80 rows, 16 of them hidden", () => {
    const chip = oled().send("C 75 4F 4F; D FF; C 15 00 3F 75 00 00; D 11");
    expect(chip.dots(0, 15, 2, 1, chip.emulator.inspect().pictures["hidden rows"])).toEqual(["##"]);
    expect(chip.send("C A1 4F").dots(0, 0, 2, 3)).toEqual(["##", "11", ".."]);
  });

  test("draws filled and hollow rectangles", () => {
    const chip = oled().send("C 23 00 24 00 00 02 02 FF; W 200; C 23 01 24 04 01 05 02 77; W 200");
    expect(chip.dots(0, 0, 12, 3)).toEqual(["######......", "##..##..7777", "######..7777"]);
    expect(chip.violations).toEqual([]);
  });

  test.each([
    ["00", [], "21214365"],
    ["10", [], "21debc9a"],
    ["10", ["invert-copy"], "21214365"],
    ["00", ["copy"], "214365.."],
  ])("copies over itself with options %s and %j broken", (options, broken, row) => {
    const chip = oled({ broken }).send(`D 12 34 56; C 23 ${options} 25 00 00 02 01 01 00`);
    expect(chip.dots(0, 0, 8, 1)).toEqual([row]);
  });

  test("copies from the hidden rows, unless the glyph cache is broken", () => {
    const lit = (broken) => oled({ broken }).send("C 75 40 41; D FF; C 23 00 25 00 40 01 41 00 00").lit();
    expect([lit([]), lit(["glyph-cache"])]).toEqual([2, 0]);
  });

  test("scrolls by itself, and leaves RAM moved", () => {
    const chip = oled().send("D 00 00 FF; C 23 02 26 01 40 00 2F; W 130000");
    expect(chip.dots(0, 0, 6, 1)).toEqual(["..##.."]);
    expect(chip.send("C 2E; W 500000").dots(0, 0, 6, 1)).toEqual(["..##.."]);
  });

  test("display modes, contrast and current range", () => {
    const chip = oled().send("D 0F");
    expect(["A5", "A6", "A7", "A4", "AE"].map((mode) => chip.send(`C ${mode}`).lit())).toEqual([8192, 0, 8191, 1, 0]);
    expect(chip.send("C 81 3F 85").emulator.glass().brightness).toBe(0.25);
  });
});

describe("SSD1327", () => {
  test.each([
    ["51", 0, 0, "1234"],
    ["53", 0, 0, "2143"],
    ["42", 124, 127, "4321"],
  ])("remap %s starts at %i,%i", (remap, x, y, row) => {
    expect(started("ssd1327").send(`C A0 ${remap}; D 12 34`).dots(x, y, 4, 1)).toEqual([row]);
  });

  test("the start line wraps at 128 rows", () => {
    expect(started("ssd1327").send("D FF; C A1 01").dots(0, 127, 2, 1)).toEqual(["##"]);
  });
});

describe("SSD1322", () => {
  test.each([
    ["14", 0, 0, "1234"],
    ["10", 0, 0, "4321"],
    ["06", 252, 63, "4321"],
  ])("remap %s puts column 1C at %i,%i", (remap, x, y, row) => {
    const chip = started("ssd1322").send(`C A0; D ${remap} 11; C 15; D 1C 5B; C 5C; D 12 34`);
    expect(chip.dots(x, y, 4, 1)).toEqual([row]);
    expect(chip.violations).toEqual([]);
  });

  test("a partial display lights only its lines", () => {
    const chip = started("ssd1322").send("C A5 A8; D 02 04");
    expect([chip.lit(), chip.send("C A9").lit(), chip.send("C A4").lit()]).toEqual([3 * 256, 64 * 256, 0]);
  });
});

test.each([
  ["ssd1325", "C B9", "unknown command B9"],
  ["ssd1325", "C 75 00 50", "row window 0 to 80"],
  ["ssd1325", "C 15 05 04", "column window 5 to 4"],
  ["ssd1325", "C A1 50", "start line is 80"],
  ["ssd1325", "C 81; D 40", "waited for a parameter"],
  ["ssd1325", "C 24 00 00 01 01 00; W 197; D 00", "busy with a rectangle"],
  ["ssd1325", "C 24 02 00 01 01 00", "out of order"],
  ["ssd1325", "C 25 00 00 01 01 00 4F", "leaves RAM"],
  ["ssd1325", "C 23 02 26 01 40 00 2F; D 00", "scroll was running"],
  ["ssd1327", "C 24", "unknown command 24"],
  ["ssd1327", "C FD 16 AE FD 12 AF", "byte AE came while the chip was locked"],
  ["ssd1322", "C 15 AF", 'middle of "column window"'],
  ["ssd1322", "C 15; D 1C 5B 00", "5C first"],
  ["ssd1322", "C 5C; D 00; C AF", "a column of four pixels"],
])("%s reports %s", (name, script, message) => {
  expect(started(name).send(script).complaints()).toEqual([expect.stringContaining(message)]);
});
