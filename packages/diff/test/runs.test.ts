import { expect, test } from "vitest";
import { seededRandom } from "#core";
import { changedSpans, cheapestRuns } from "#diff/runs";

/** Tries every set of aligned runs that covers the changes. */
function exhaustive(changed, align, cost, from = 0) {
  if (!changed.includes(1, from)) return 0;
  let least = changed.slice(from, from + align).includes(1) ? Infinity : exhaustive(changed, align, cost, from + align);
  for (let end = from + align; end <= changed.length; end += align) {
    least = Math.min(least, cost(from, end) + exhaustive(changed, align, cost, end));
  }
  return least;
}

function* cases() {
  const random = seededRandom(1);
  for (let round = 0; round < 300; round++) {
    const changed = Array.from({ length: 12 }, () => (random(3) ? 0 : 1));
    const align = 1 + random(3);
    yield { changed, align, open: random(5), spans: changedSpans(new Uint8Array(12), changed, { align }) };
  }
}

test("spans are aligned, joined and kept within their range", () => {
  expect(changedSpans([0, 0, 0, 0, 0, 0, 0, 0, 0], [1, 1, 0, 1, 0, 0, 0, 0, 1], { from: 1, align: 2 })).toEqual([
    { start: 1, end: 4 },
    { start: 8, end: 9 },
  ]);
  expect(changedSpans([1, 2], [1, 2])).toEqual([]);
});

test("the cheapest runs equal exhaustive search when runs are cut into packets", () => {
  for (const { changed, align, open, spans } of cases()) {
    const cost = (start, end) => open + 2 * Math.ceil((end - start) / 6) + end - start;
    const found = cheapestRuns(spans, cost, open + 2);
    expect(found.cost).toBe(exhaustive(changed, align, cost));
    expect(found.runs.reduce((sum, run) => sum + cost(run.start, run.end), 0)).toBe(found.cost);
    expect(changed.every((bit, at) => !bit || found.runs.some((run) => run.start <= at && at < run.end))).toBe(true);
  }
});
