import { expect, test } from "vitest";
import { Bitmap, seededRandom } from "#core";
import { DITHERS, fromBitmap, fromRgba, quantize } from "#images";

const plain = (value) => ({ width: 64, height: 64, gray: new Uint8Array(64 * 64).fill(value) });
const litShare = ({ pixels }) => pixels.reduce((sum, level) => sum + level, 0) / pixels.length;

test.each(DITHERS)("%s leaves a picture that is in the panel's levels alone", (dither) => {
  const random = seededRandom(1);
  for (const depth of [1, 2, 4]) {
    const bitmap = new Bitmap(
      40,
      30,
      depth,
      new Uint8Array(1200).map(() => random(1 << depth)),
    );
    for (const threshold of [0, 0.5, 1])
      expect(quantize(fromBitmap(bitmap), depth, { dither, threshold })).toEqual(bitmap);
  }
});

test.each(["floyd-steinberg", "ordered"])("%s keeps the light of a gray, not its stored value", (dither) => {
  expect(litShare(quantize(plain(128), 1, { dither }))).toBeCloseTo(0.216, 1.7);
  expect(litShare(quantize(plain(188), 1, { dither }))).toBeCloseTo(0.503, 1.7);
  expect(litShare(quantize(plain(128), 1, { dither, gamma: 1 }))).toBeCloseTo(0.502, 1.7);
});

test.each(DITHERS.slice(0, 3))("%s mixes only the two levels around a gray", (dither) => {
  expect(new Set(quantize(plain(128), 2, { dither }).pixels)).toEqual(new Set([1, 2]));
});

test("ordered dithering makes half the light a checkerboard", () => {
  const { pixels } = quantize(plain(188), 1, { dither: "ordered" });
  expect(pixels.every((level, i) => level === ((i + (i >> 6) + 1) & 1))).toBe(true);
});

test("the threshold is a share of the light", () => {
  const lit = (value, options) => quantize(plain(value), 1, { dither: "none", ...options }).pixels[0];
  expect([lit(187), lit(188)]).toEqual([0, 1]);
  expect([lit(127, { gamma: 1 }), lit(128, { gamma: 1 })]).toEqual([0, 1]);
  expect([lit(123, { threshold: 0.2 }), lit(124, { threshold: 0.2 })]).toEqual([0, 1]);
});

test("colours are weighed as light", () => {
  const { gray } = fromRgba(3, 1, [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255]);
  expect([...gray]).toEqual([127, 220, 76]);
});
