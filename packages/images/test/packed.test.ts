import fc from "fast-check";
import { expect, test } from "vitest";
import { fromAscii, toAscii } from "#core";
import { fromBitmap, packImage, unpackImage } from "#images";
import { packPlane, unpackPlane } from "../src/plane.ts";

test("a plane comes back exactly", () => {
  const runs = fc.array(fc.tuple(fc.nat(255), fc.oneof(fc.constant(1), fc.nat(1200))), { maxLength: 300, size: "max" });
  fc.assert(
    fc.property(runs, fc.constantFrom(255, 85, 17, 1), fc.boolean(), (pairs, step, isNoise) => {
      const values = Uint8Array.from(
        pairs.flatMap(([value, n]) => Array(isNoise ? 1 : n).fill(Math.round(value / step) * step)),
      );
      expect(Buffer.from(unpackPlane(packPlane(values), values.length)).equals(values)).toBe(true);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("two levels take a bit a pixel, and a plain area next to nothing", () => {
  expect(atob(packPlane(new Uint8Array(800).map((_, i) => (i % 3 ? 255 : 0)))).length).toBe(102);
  expect(atob(packPlane(new Uint8Array(128 * 64))).length).toBe(17);
});

const arrow = packImage([
  { raster: { ...fromBitmap(fromAscii(["#.#"])), alpha: Uint8Array.of(255, 200, 100) }, delay: 0 },
]);

test("a picture shows at any depth, with its mask", () => {
  const picture = unpackImage(arrow);
  expect([...picture.frame(0, 4).bitmap.pixels]).toEqual([15, 0, 0]);
  expect(toAscii(picture.frame(0, 1).mask)).toEqual(["##."]);
  expect(picture.frame(0, 2)).toBe(picture.frame(0, 2));
});

test("a newer or damaged image is refused", () => {
  expect(() => unpackImage({ ...arrow, version: 2 })).toThrow("version 2");
  expect(() => unpackImage({ ...arrow, width: 99 }).frame(0, 1)).toThrow("damaged");
  expect(() => unpackImage({ ...arrow, frames: [{ delay: 0, gray: "?" }] }).frame(0, 1)).toThrow("damaged");
});
