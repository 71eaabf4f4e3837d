import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { findPanel } from "#controllers";
import { Bitmap, fromAscii } from "#core";
import { Orientation } from "../../../packages/runtime/src/orientation.ts";
import { asMounted } from "../src/run/terminal-controls.ts";
import { keysIn } from "../src/terminal/keys.ts";
import { layOut } from "../src/terminal/layout.ts";
import { drawGlass } from "../src/terminal/picture.ts";

const look = { technology: "oled", lit: "#ff8000", unlit: "#000010", backdrop: "#000000" };
const glassOf = (...rows) => ({ bitmap: fromAscii(rows), brightness: 1 });

test("the glass takes half blocks if they fit, and braille if not", () => {
  const glass = glassOf("#..#", "##..", "....", ".#.#");
  expect(drawGlass(glass, look, { columns: 4, rows: 2 }, 1).lines).toEqual(["█▄ ▀", " ▄ ▄"]);
  expect(drawGlass(glass, look, { columns: 3, rows: 2 }, 1).lines).toEqual(["⢓⢈"]);
  expect(drawGlass(glass, look, { columns: 8, rows: 4 }, 1).lines[0]).toBe("██    ██");
});

test("dots have the panel's colours", () => {
  const draw = (depth) => drawGlass(glassOf("#", "."), look, { columns: 1, rows: 1 }, depth).lines;
  expect(draw(24)).toEqual(["\x1b[48;2;0;0;16m\x1b[38;2;255;128;0m▀\x1b[0m"]);
  expect(draw(8)[0]).toContain("\x1b[38;5;208m▀");
});

test("in braille, a bright bar is solid and its text is dark dots", () => {
  const glass = glassOf(...Array.from({ length: 4 }, (_, y) => (y === 0 ? "." : "#").padEnd(40, "#")));
  const [line] = drawGlass(glass, look, { columns: 20, rows: 1 }, 24).lines;
  expect(line).toBe(`\x1b[48;2;255;128;0m\x1b[38;2;0;0;16m⠁${" ".repeat(19)}\x1b[0m`);
});

test.each([
  [200, 70],
  [133, 35],
  [80, 24],
  [40, 12],
  [9, 5],
])("everything fits a window of %ix%i", (columns, rows) => {
  for (const [width, height] of [
    [128, 64],
    [95, 17],
    [320, 240],
  ]) {
    const glass = { bitmap: new Bitmap(width, height, 1), brightness: 1 };
    const view = {
      panel: findPanel("t8000"),
      glass,
      status: "12 bytes",
      hints: ["q quit"],
      error: "\x1b[2Jbad ".repeat(90),
    };
    const lines = layOut(
      { ...view, text: () => ["\x07 long ".repeat(20)] },
      Array(99).fill("log ".repeat(80)),
      { columns, rows },
      24,
    );
    expect(lines.length).toBeLessThanOrEqual(rows);
    expect(Math.max(...lines.map((line) => stripVTControlCharacters(line).length))).toBeLessThanOrEqual(columns);
    for (const forbidden of ["\x1b[2J", "\x07"]) expect(lines.join()).not.toContain(forbidden);
  }
});

test("a turned panel is shown upright", () => {
  const { bitmap } = glassOf("##.", "..#", "#..", "...");
  for (const rotation of [0, 90, 180, 270]) {
    for (const mirror of [false, true]) {
      const [width, height] = rotation % 180 ? [4, 3] : [3, 4];
      const turned = new Orientation({ kind: "pixels", width, height, depth: 1 }, rotation, mirror).frame({
        kind: "pixels",
        bitmap,
      });
      expect(asMounted({ bitmap: turned.bitmap, brightness: 1 }, { rotation, mirror }).bitmap).toEqual(bitmap);
    }
  }
});

test("keys that arrive together are told apart", () => {
  expect(keysIn("\x1b[A\x1bOB\x1b[1;5C\r\x1b\x7f\x1b[Z\x03").join()).toBe("up,down,right,enter,back,back,P,q");
});
