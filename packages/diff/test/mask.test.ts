import { expect, test } from "vitest";
import { seededRandom } from "#core";
import { clusters } from "#diff/clusters";
import { markChanges, markMismatches, markOthers, Plane } from "#diff/compare";
import { Mask } from "#diff/mask";

const cellsOf = ({ x, y, width, height }) =>
  Array.from({ length: width * height }, (_, at) => [x + (at % width), y + Math.floor(at / width)]);

test("counts, bounds and transposes agree with the single cells, across word borders", () => {
  const random = seededRandom(3);
  for (let round = 0; round < 60; round++) {
    const mask = new Mask(1 + random(100), 1 + random(70));
    const rect = () => {
      const [x, y] = [random(mask.width), random(mask.height)];
      return { x, y, width: 1 + random(mask.width - x), height: 1 + random(mask.height - y) };
    };
    const expected = new Set();
    for (const on of [true, true, false, true, false]) {
      const part = rect();
      mask.fill(part, on);
      for (const cell of cellsOf(part)) expected[on ? "add" : "delete"](String(cell));
    }
    const turned = mask.transposeInto(new Mask(mask.height, mask.width));
    const agrees = ([x, y]) => mask.has(x, y) === expected.has(`${x},${y}`) && turned.has(y, x) === mask.has(x, y);
    expect(cellsOf(mask.area).every(agrees)).toBe(true);
    const area = rect();
    const set = cellsOf(area).filter(([x, y]) => mask.has(x, y));
    expect(mask.count(area)).toBe(set.length);
    const [xs, ys] = [set.map(([x]) => x), set.map(([, y]) => y)];
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    const bounds = { x, y, width: Math.max(...xs) - x + 1, height: Math.max(...ys) - y + 1 };
    expect(mask.bounds(area)).toEqual(set.length > 0 ? bounds : undefined);
  }
});

test("comparisons mark exactly the cells that differ", () => {
  const random = seededRandom(5);
  const [a, b] = [new Plane(64, 6), new Plane(64, 6)];
  for (const { pixels } of [a, b]) pixels.forEach((_, at) => (pixels[at] = [0, 0, 0xff, 0x80, 0x7f, 1][random(6)]));
  const marks = (mask, differs) => cellsOf(mask.area).every(([x, y], at) => mask.has(x, y) === differs(at));
  const changed = (at) => a.pixels[at] !== b.pixels[at];
  expect(marks(markChanges(new Mask(64, 6), a, b), changed)).toBe(true);
  expect(marks(markChanges(new Mask(32, 6), a, b), (at) => changed(2 * at) || changed(2 * at + 1))).toBe(true);
  expect(marks(markOthers(new Mask(64, 6), a, 0x80), (at) => a.pixels[at] !== 0x80)).toBe(true);
  for (const offset of [-67, -1, 130]) {
    const differs = (at) => a.pixels[at] !== 0xff - b.pixels[at + offset];
    expect(marks(markMismatches(new Mask(64, 6), a, b, offset, 0xff), differs)).toBe(true);
  }
});

test("clusters are split at gaps of the given width only", () => {
  const mask = new Mask(64, 16);
  const parts = [
    { x: 1, y: 1, width: 30, height: 3 },
    { x: 33, y: 2, width: 4, height: 2 },
    { x: 5, y: 9, width: 50, height: 1 },
  ];
  for (const part of parts) mask.fill(part, true);
  expect(clusters(mask, mask.area, 2)).toEqual(parts);
  expect(clusters(mask, mask.area, 3)).toEqual([{ x: 1, y: 1, width: 36, height: 3 }, parts[2]]);
});
