import { Bitmap, fromAscii } from "#core";
import { photograph } from "#emulator";
import { expect, test } from "vitest";

const LOOK = { technology: "stn", lit: "#fa0000", unlit: "#280000", backdrop: "#0a0000" };
const reds = ({ width, rgba }, y) => Array.from({ length: width }, (_, x) => rgba[4 * (y * width + x)]);
const ramp = { bitmap: fromAscii([".1#"], 2), brightness: 1 };

test("levels run from the unlit to the lit colour, inside a margin", () => {
  const picture = photograph(ramp, LOOK, { scale: 1, margin: 1 });
  expect([0, 1].map((y) => reds(picture, y))).toEqual([Array(5).fill(10), [10, 40, 110, 250, 10]]);
  expect([picture.height, picture.rgba[3]]).toEqual([3, 255]);
});

test("a gap follows each dot in both directions", () => {
  const picture = photograph({ bitmap: fromAscii(["#"]), brightness: 1 }, LOOK, { scale: 10, margin: 0 });
  expect(reds(picture, 7)).toEqual([...Array(8).fill(250), 202, 10]);
  expect(reds(picture, 9)).toEqual(Array(10).fill(10));
});

test("the gaps between character cells have no dots", () => {
  const picture = photograph({ bitmap: new Bitmap(11, 17, 1), brightness: 1, cells: {} }, LOOK, {
    scale: 1,
    margin: 0,
  });
  expect(reds(picture, 0)).toEqual([40, 40, 40, 40, 40, 10, 40, 40, 40, 40, 40]);
  expect(reds(picture, 8)).toEqual(Array(11).fill(10));
});

test("brightness dims the lit dots, and the backlight all of an STN panel", () => {
  const row = (glass, look, backlight) => reds(photograph(glass, look, { scale: 1, margin: 0, backlight }), 0);
  expect(row({ ...ramp, brightness: 0.125 }, LOOK, 1)).toEqual([40, 75, 145]);
  expect(row(ramp, LOOK, 0)).toEqual([12, 33, 75]);
  expect(row(ramp, { ...LOOK, technology: "oled" }, 0)).toEqual([40, 110, 250]);
});

test.each([
  [LOOK, { scale: 2.5 }, "whole number from 1 to 32"],
  [LOOK, { margin: -1 }, "whole number from 0 to 64"],
  [{ ...LOOK, lit: "white" }, {}, "#rrggbb"],
])("refuses %j %j", (look, options, message) => {
  expect(() => photograph(ramp, look, options)).toThrow(message);
});
