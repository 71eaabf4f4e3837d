import { expect, test } from "vitest";
import { contains, seededRandom } from "#core";
import { coverWithBands } from "#diff/bands";
import { Mask } from "#diff/mask";
import { WindowSearch } from "#diff/windows";

const cellAt = (x, y) => ({ x, y, width: 1, height: 1 });

/** Up to `count` changed cells, in small blots as text leaves them. */
function blots(random, side, count) {
  const mask = new Mask(side, side);
  const cells = [];
  for (let tries = 0, x = 0, y = 0; tries < count; tries++) {
    [x, y] = tries > 0 && random(3) ? [x + random(2), y + random(2)] : [random(side), random(side)];
    if (x >= side || y >= side || mask.has(x, y)) continue;
    mask.fill(cellAt(x, y), true);
    cells.push(cellAt(x, y));
  }
  return { mask, cells };
}

/** Every range between two of the values, as start and length. */
function ranges(values) {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  return sorted.flatMap((first, index) => sorted.slice(index).map((last) => [first, last - first + 1]));
}

/** Tries every sequence of windows, overlapping ones included, by the set of cells that it has covered. */
function exhaustiveWindows(cells, { cell, open, range }) {
  const [columns, rows] = [ranges(cells.map(({ x }) => x)), ranges(cells.map(({ y }) => y))];
  const windows = columns.flatMap(([x, width], column) =>
    rows.map(([y, height], row) => {
      const covers = cells.reduce((set, at, bit) => set | (contains({ x, y, width, height }, at) << bit), 0);
      return { column, row: columns.length + row, covers, cost: open + width * height * cell };
    }),
  );
  // For each set, the least cost that ends on each column range and on each row range.
  const least = Array.from({ length: 1 << cells.length }, () =>
    new Float64Array(columns.length + rows.length).fill(Infinity),
  );
  least.forEach((ending, set) => {
    const afresh = (set === 0 ? 0 : Math.min(...ending)) + range;
    for (const { column, row, covers, cost } of windows) {
      if ((covers & ~set) === 0) continue;
      const total = Math.min(afresh, ending[column], ending[row]) + range + cost;
      const next = least[set | covers];
      next[column] = Math.min(next[column], total);
      next[row] = Math.min(next[row], total);
    }
  });
  return Math.min(...least.at(-1));
}

/** Tries every way to cut the rows into bands, and every set of columns in each band. */
function exhaustiveBands(mask, costs, top = 0) {
  if (top === mask.height) return 0;
  let [least, needed] = [mask.words[top] ? Infinity : exhaustiveBands(mask, costs, top + 1), 0];
  for (let bottom = top; bottom < mask.height; bottom++) {
    needed |= mask.words[bottom];
    const rest = exhaustiveBands(mask, costs, bottom + 1);
    for (let sent = needed; sent < 1 << mask.width; sent = (sent + 1) | needed) {
      const runs = sent.toString(2).match(/1+/g) ?? [];
      const cost = runs.length * costs.window + runs.join("").length * (bottom - top + 1) * costs.cell;
      least = Math.min(least, costs.band + cost + rest);
    }
  }
  return least;
}

function priceOf(windows, { cell, open, range }) {
  return windows.reduce((sum, { x, y, width, height }, index) => {
    const last = windows[index - 1];
    const shared = (last?.x === x && last.width === width) + (last?.y === y && last.height === height);
    return sum + open + (2 - shared) * range + width * height * cell;
  }, 0);
}

const BYTES = { cell: 1, open: 0, range: 3 };
const SPI_TIME = { cell: 2, open: 28, range: 6 };

test("the cheapest bands equal exhaustive search", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 120; round++) {
    const { mask } = blots(random, 7, 3 + random(20));
    const costs = { cell: 1 + random(2), window: random(9), band: random(5) };
    expect(coverWithBands(mask, mask.area, costs)).toBe(exhaustiveBands(mask, costs));
  }
});

test.each([
  { name: "bytes", costs: BYTES, mean: 1.011, worst: 1.1 },
  { name: "SPI time", costs: SPI_TIME, mean: 1.001, worst: 1.035 },
])("windows are close to exhaustive search in $name", ({ costs, mean, worst }) => {
  const random = seededRandom(2);
  const search = new WindowSearch(12, 12, costs);
  const ratios = Array.from({ length: 200 }, () => {
    const { mask, cells } = blots(random, 12, 10);
    return priceOf(search.cover(mask).windows, costs) / exhaustiveWindows(cells, costs);
  });
  expect(Math.min(...ratios)).toBe(1);
  expect(ratios.reduce((a, b) => a + b) / ratios.length).toBeLessThan(mean);
  expect(Math.max(...ratios)).toBeLessThanOrEqual(worst);
});

test("windows cover every changed cell once, stay in their areas and cost no more than they claim", () => {
  const random = seededRandom(3);
  const areas = [
    { x: 0, y: 0, width: 70, height: 33 },
    { x: 0, y: 33, width: 70, height: 37 },
  ];
  for (let round = 0; round < 60; round++) {
    const { mask, cells } = blots(random, 70, random(600));
    const costs = round % 2 ? BYTES : SPI_TIME;
    const { windows, cost } = new WindowSearch(70, 70, costs).cover(mask, areas);
    expect(cells.every((cell) => windows.filter((window) => contains(window, cell)).length === 1)).toBe(true);
    expect(windows.every((window) => areas.some((area) => contains(area, window)))).toBe(true);
    expect(priceOf(windows, costs)).toBeLessThanOrEqual(cost);
  }
});
