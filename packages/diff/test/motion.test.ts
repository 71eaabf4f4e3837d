import { expect, test } from "vitest";
import { Bitmap, seededRandom } from "#core";
import { horizontalShifts, verticalShifts } from "#diff/motion";

/** Sparse dots, of which all but a header and a scroll bar then move. */
function moved(dx, dy) {
  const random = seededRandom(7);
  const before = new Bitmap(96, 64, 1);
  before.pixels.forEach((_, at) => (before.pixels[at] = random(4) ? 0 : 1));
  const after = before.clone();
  for (let y = 12; y < 64; y++) for (let x = 0; x < 90; x++) after.set(x, y, before.get(x - dx, y - dy));
  return [before, after];
}

test.each([-23, -1, 1, 9])("a shift of %i is found beside parts that stay", (distance) => {
  expect(verticalShifts(...moved(0, distance))[0]).toEqual({ dx: 0, dy: distance });
  expect(horizontalShifts(...moved(distance, 0))[0]).toEqual({ dx: distance, dy: 0 });
  expect(horizontalShifts(...moved(distance, 0), { sparse: true })[0]).toEqual({ dx: distance, dy: 0 });
});

test("a picture narrower than a patch is searched too", () => {
  const [before, after] = [0, 2].map((top) => {
    const bitmap = new Bitmap(3, 12, 1);
    for (const [x, y] of [
      [1, 3],
      [2, 4],
      [1, 5],
    ])
      bitmap.set(x, top + y, 1);
    return bitmap;
  });
  expect(verticalShifts(before, after)[0]).toEqual({ dx: 0, dy: 2 });
});

test("nothing moves in an unchanged picture or area", () => {
  expect(verticalShifts(...moved(0, 0))).toEqual([]);
  expect(verticalShifts(...moved(0, 5), { area: { x: 0, y: 0, width: 96, height: 12 } })).toEqual([]);
});
