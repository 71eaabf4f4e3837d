import { expect, test } from "vitest";
import { Bitmap, fromAscii, seededRandom } from "#core";
import { packPages, packRows } from "#diff/pack";

function noise(width, height, depth) {
  const random = seededRandom(width * depth);
  // An odd offset, as in a view into a decoded file.
  const pixels = Uint8Array.from({ length: width * height + 1 }, () => random(1 << depth)).subarray(1);
  return new Bitmap(width, height, depth, pixels);
}

test("the order decides which end of a byte is left", () => {
  expect([...packRows(fromAscii(["##.#...."]))]).toEqual([0xd0]);
  expect([...packRows(fromAscii(["##.#...."]), "low-first")]).toEqual([0x0b]);
  expect([...packRows(fromAscii(["123"], 4), "low-first")]).toEqual([0x21, 0x03]);
});

test.each([1, 2, 4])("every pixel of depth %i can be read back", (depth) => {
  for (const width of [1, 7, 8, 13, 64]) {
    for (const order of ["high-first", "low-first"]) {
      const bitmap = noise(width, 9, depth);
      const bytes = packRows(bitmap, order);
      const read = bitmap.pixels.map((_, at) => {
        const bit = (at % width) * depth;
        const byte = bytes[Math.floor(at / width) * (bytes.length / 9) + (bit >> 3)];
        return (byte >> (order === "low-first" ? bit & 7 : 8 - depth - (bit & 7))) & bitmap.maxLevel;
      });
      expect([...read]).toEqual([...bitmap.pixels]);
    }
  }
});

test("a page byte is a column with bit 0 on top", () => {
  const bitmap = noise(11, 19, 1);
  const bytes = packPages(bitmap);
  for (let y = 0; y < 24; y++) {
    for (let x = 0; x < 11; x++) expect((bytes[(y >> 3) * 11 + x] >> (y & 7)) & 1).toBe(bitmap.get(x, y));
  }
});
