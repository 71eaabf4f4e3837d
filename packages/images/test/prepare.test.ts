import { expect, test } from "vitest";
import { fromAscii, toAscii } from "#core";
import { checkImageOptions, fromBitmap, prepare, quantize } from "#images";

const raster = (...rows) => fromBitmap(fromAscii(rows));

/** The result with `_` for transparent. */
function shown(source, options) {
  const result = prepare(source, options);
  return toAscii(quantize(result, 1)).map((row, y) =>
    row.replace(/./g, (dot, x) => (result.alpha?.[y * result.width + x] === 0 ? "_" : dot)),
  );
}

test.each([
  [{ width: 4 }, ["##..", "##.."]],
  [{ height: 2 }, ["##..", "##.."]],
  [{ width: 4, height: 4 }, ["____", "##..", "##..", "____"]],
  [{ width: 2, height: 2, fit: "cover" }, ["#.", "#."]],
  [{ width: 6, height: 1, fit: "fill" }, ["###..."]],
  [{ width: 4, height: 3, fit: "scale-down" }, ["____", "_#._", "____"]],
  [{ width: 1, height: 3, fit: "none" }, ["_", "#", "_"]],
  [{ rotate: 90 }, ["#", "."]],
  [{ rotate: 270 }, [".", "#"]],
  [{ width: 4, height: 1, invert: true }, ["_.#_"]],
  [{ width: 4, height: 1, background: 1 }, ["##.#"]],
])("%j", (options, expected) => {
  expect(shown(raster("#."), options)).toEqual(expected);
});

test("shrinking averages light", () => {
  expect([...prepare(raster("#.", ".#"), { width: 1 }).gray]).toEqual([188]);
});

test("every gray survives resizing", () => {
  const ramp = { width: 256, height: 1, gray: new Uint8Array(256).map((_, value) => value) };
  expect(prepare(ramp, { width: 256, height: 2, fit: "fill" }).gray.subarray(256)).toEqual(ramp.gray);
});

test("the colour of transparent pixels stays out of the edges", () => {
  const { gray, alpha } = prepare({ ...raster("#."), alpha: Uint8Array.of(255, 0) }, { width: 1 });
  expect([gray[0], alpha[0]]).toEqual([255, 128]);
});

test.each([
  [{ width: 0 }, "whole number from 1 to 4096"],
  [{ height: 1.5 }, "whole number"],
  [{ threshold: 128 }, "0 to 1"],
  [{ gamma: NaN }, "0.5 to 3"],
  [{ fit: "zoom" }, "contain, cover"],
  [{ rotate: 45 }, "0, 90, 180, 270"],
])("%j is refused", (options, message) => {
  expect(() => checkImageOptions(options)).toThrow(message);
});

test("a side that follows from the other is limited too", () => {
  expect(() => prepare(raster("#."), { height: 4000 })).toThrow("8000x4000, over the limit");
});
