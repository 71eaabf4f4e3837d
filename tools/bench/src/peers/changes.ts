import type { Bitmap, Rect } from "#core";
import { sum } from "../statistics.ts";

/** The bytes that a driver sends to get from one picture to the next. */
export type Update = (before: Bitmap, after: Bitmap) => number;

export function totalBytes(pictures: readonly Bitmap[], update: Update): number {
  return sum(pictures.slice(1).map((picture, index) => update(pictures[index], picture)));
}

/** The box around the pixels of an area that differ. */
export function changedBox(before: Bitmap, after: Bitmap, area: Rect): Rect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      if (before.get(x, y) === after.get(x, y)) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  return right < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** Cuts the screen into tiles, and gives for each row of tiles the columns that differ. */
export function changedTiles(before: Bitmap, after: Bitmap, width: number, height: number): number[][] {
  const columns = Array.from({ length: after.width / width }, (_, column) => column);
  return Array.from({ length: after.height / height }, (_, row) =>
    columns.filter((column) => changedBox(before, after, { x: column * width, y: row * height, width, height })),
  );
}

/** The lengths of the runs that cover ascending places, where a run goes on over gaps of up to `bridge` places. */
export function runLengths(places: readonly number[], bridge = 0): number[] {
  const lengths: number[] = [];
  places.forEach((place, index) => {
    const stride = place - places[index - 1];
    if (index === 0 || stride > bridge + 1) lengths.push(1);
    else lengths[lengths.length - 1] += stride;
  });
  return lengths;
}
