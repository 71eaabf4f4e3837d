import { describe, expect, test } from "vitest";
import { started } from "./bench.ts";

describe("SSD1306", () => {
  const oled = (options) => started("ssd1306", options);

  test.each([
    ["horizontal", "20 00 21 01 02 22 00 01", [".##", "..#", ".#."]],
    ["vertical", "20 01 21 01 02 22 00 01", [".##", "...", ".#."]],
    ["page", "20 02 B0 01 10", [".##", "..#", "..."]],
  ])("%s addressing", (_, setup, rows) => {
    const chip = oled().send(`C ${setup}; D 01 03 01`);
    expect([0, 1, 8].flatMap((y) => chip.dots(0, y, 3, 1))).toEqual(rows);
  });

  test("the scan direction acts at once, and the segment remap only on new data", () => {
    const chip = oled().send("D 01; C A0 C0; D 01");
    expect(chip.dots(0, 63, 128, 1)).toEqual(["#" + ".".repeat(125) + "#."]);
  });

  test("start line and offset both move the picture up", () => {
    expect(oled().send("D 04; C 41").dots(0, 0, 1, 4).join("")).toBe(".#..");
    expect(oled().send("D 04; C D3 01").dots(0, 0, 1, 4).join("")).toBe(".#..");
  });

  test("is dark without its charge pump", () => {
    expect([oled().send("C A5").lit(), oled().send("C A5 8D 10").lit()]).toEqual([8192, 0]);
  });

  test("128x32 glass needs sequential pins, and hides half of RAM", () => {
    const chip = oled({ size: [128, 32] }).send("C A8 1F DA 02; D 0B");
    expect(chip.dots(0, 0, 1, 4).join("")).toBe("##.#");
    expect(chip.emulator.inspect().pictures["hidden rows"].height).toBe(32);
    expect(chip.send("C DA 12").dots(0, 0, 1, 4).join("")).toBe("....");
  });

  test("scrolls right by a column every five frames", () => {
    expect(oled().send("D 01; C 26 00 00 00 07 00 FF 2F; W 110000").dots(0, 0, 4, 1)).toEqual(["..#."]);
  });

  test("zoom doubles each row", () => {
    expect(oled().send("D 02; C D6 01").dots(0, 0, 1, 5).join("")).toBe("..##.");
  });
});

describe("SH1106", () => {
  test("shows columns 2 to 129", () => {
    const chip = started("sh1106").send("C B0 01 10; D 01 01; C 01 18; D 01 01");
    expect(chip.dots(0, 0, 128, 1)).toEqual(["#" + ".".repeat(126) + "#"]);
  });

  test("never moves on to the next page", () => {
    const chip = started("sh1106").send("C B0 03 18; D FF FF");
    expect(chip.lit()).toBe(0);
    expect(chip.complaints()).toEqual([expect.stringContaining("column 132")]);
  });

  test("returns to where a read-modify-write began", () => {
    expect(started("sh1106").send("C B0 02 10 E0; D 01 01; C EE; D 00").dots(0, 0, 3, 1)).toEqual([".#."]);
  });

  test("has no windows", () => {
    expect(started("sh1106").send("C 21").complaints()).toEqual(["sh1106: unknown command 21."]);
  });
});
