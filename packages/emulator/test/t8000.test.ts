import { expect, test } from "vitest";
import { packets, started } from "./bench.ts";

const lcd = (options) => started("t8000", options);
const drawn = (...list) => lcd().send(packets("20 03 00", ...list));

test("memory has the leftmost pixel in the top bits, and the pointer carries over", () => {
  const chip = lcd().send(packets("81 4F 00 00", "84 01 1B", "84 01 E4"));
  expect([...chip.dots(316, 0, 4, 1), ...chip.dots(0, 1, 4, 1)]).toEqual([".12#", "#21."]);
  expect(chip.violations).toEqual([]);
});

test("the gray table, its swapped reading, inversion and blanking", () => {
  const ramp = (options, ...more) =>
    lcd(options)
      .send(packets("81 00 00 00", "84 01 1B", ...more))
      .dots(0, 0, 4, 1)[0];
  expect(ramp({ settings: { swapGrayTable: true } })).toBe("2#.1");
  expect(ramp({}, "83 88 F0 F0", "83 89 F0 F0")).toBe(".#.#");
  expect(ramp({}, "83 8E F0 36")).toBe("#21.");
  expect(ramp({}, "83 8E F0 3A")).toBe("....");
});

test("an end-of-command write of 11 keeps the display off", () => {
  const chip = drawn("23 00 00 00 00");
  expect([chip.send("C 11").lit(), chip.send("C 01").lit(), chip.send(packets("00 10")).lit()]).toEqual([0, 1, 0]);
});

test("rectangles and lines include both corners", () => {
  const chip = drawn(
    "26 00 00 00 00 03 00 02 00",
    "14 01 00",
    "27 05 00 01 00 0E 00 02 00",
    "24 05 00 00 00 07 00 00 00",
  );
  expect(chip.dots(0, 0, 16, 3)).toEqual(["####.111........", "#..#.1111111111.", "####.1111111111."]);
});

test("circles stay inside their bounds", () => {
  const chip = drawn("28 03 00 03 00 03", "29 0A 00 03 00 02");
  expect(chip.dots(0, 0, 14, 8)).toEqual([
    "..###.........",
    ".#...#...###..",
    "#.....#.#####.",
    "#.....#.#####.",
    "#.....#.#####.",
    ".#...#...###..",
    "..###.........",
    "..............",
  ]);
});

test("text cells are opaque and advance", () => {
  const chip = drawn("10 00", "15 01 00", "12 04 00 01 00", "17 02 54 DB");
  expect(chip.dots(3, 0, 18, 3)).toEqual(["..................", ".1#####11########.", ".111#1111########."]);
  expect(chip.lit()).toBe(128);
});

test("panning moves the view over a wider virtual display", () => {
  const script = packets("83 8A F0 4F", "20 03 00", "23 41 01 02 00", "20 00 00", "23 40 01 02 00");
  const panned = (options) => lcd(options).send(`${script}; ${packets("83 84 F0 3F", "83 85 F0 01", "83 86 F0 02")}`);
  expect(panned().dots(1, 0, 2, 1)).toEqual([".#"]);
  expect(panned({ broken: ["panning"] }).dots(1, 0, 2, 1)).toEqual([".."]);
});

test("the sprite lies over the picture, with 0 transparent", () => {
  const sprite = ["43 F1 80", "0A F1 03", "04 F1 01", "06 F1 02", "08 F1 03", "00 F1 C1"].map((write) => `83 ${write}`);
  expect(drawn("23 00 00 00 00", "81 00 80 00", "84 01 1B", ...sprite).dots(0, 0, 5, 1)).toEqual(["#12#."]);
});

test.each([
  ["lines", ["20 03 00", "24 00 00 00 00 03 00 00 00"]],
  ["unaligned-writes", ["81 01 00 00", "84 02 FF FF"]],
  ["long-writes", ["81 00 00 00", `84 32${" FF".repeat(50)}`]],
  ["page-cache", ["27 00 00 E0 01 3F 01 E1 01", "83 86 F0 E0", "83 87 F0 01"]],
])("broken %s shows on the glass", (feature, list) => {
  const [sound, broken] = [[], [feature]].map((broken) =>
    lcd({ broken })
      .send(packets(...list))
      .dots(0, 0, 320, 1),
  );
  expect(broken).not.toEqual(sound);
});

test.each([
  ["27 00 00 00 00 3F 01 EF 00", 35 + 0.065 * 320 * 240],
  ["23 00 00 00 00", 35.065],
  ["17 03 41 42 43", 360],
  [`84 28${" 00".repeat(40)}`, 140],
])("%s keeps the FIFO full for %d µs", (packet, micros) => {
  const chip = lcd().send(`${packets("81 00 00 00")}; D ${packet}; C 01`);
  chip.emulator.idle(micros - 0.1);
  expect(chip.emulator.status()).toBe(1);
  chip.emulator.idle(0.1);
  expect(chip.emulator.status()).toBe(0);
});

test.each([
  [["81 00 00 00", `84 3F${" 00".repeat(31)}; D${" 00".repeat(32)}`], "65 bytes"],
  [["81 00 00 00", "84 02 00"], "has 3 bytes, not 4"],
  [["81 00 00 00", "20 00 00", "84 02 00 00"], "needs a set_mem_ptr"],
  [["81 FF FF 01", "84 02 00 00"], "past the memory"],
  [["25"], "unknown command 25"],
  [["82 00 F0"], "serial host"],
  [["83 01 F0 00"], "no writable register F001"],
  [["8F 00 00 00 00 00 00"], "wrong key"],
  [["27 02 00 00 00 01 00 01 00"], "out of order"],
  [["23 40 01 00 00"], "outside the virtual display"],
  [["23 00 00 00 00; C 01; D 20 00 00"], "busy with draw_pixel"],
])("%j is reported", (list, message) => {
  expect(drawn(...list).complaints()).toEqual([expect.stringContaining(message)]);
});
