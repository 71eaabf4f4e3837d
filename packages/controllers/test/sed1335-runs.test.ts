import { expect, test } from "vitest";
import { seededRandom } from "#core";
import { RunCover, type Run } from "../src/sed1335/run-cover.ts";
import { orderRuns } from "../src/sed1335/run-order.ts";
import { bitsOf, cheapestCover } from "./set-cover.ts";

const PITCH = 8;
const SIZE = PITCH * 8;

/** Up to ten bytes of an 8x8-byte screen, in a box of random size. */
function changes(seed: number): Int32Array {
  const random = seededRandom(seed);
  const [width, height] = [2 + random(7), 2 + random(7)];
  const addresses = Array.from({ length: 2 + random(9) }, () => random(height) * PITCH + random(width));
  return Int32Array.from(new Set(addresses)).sort();
}

/** Tries every set of runs. */
function exhaustive(addresses: Int32Array, steps: number[], jump: number): number {
  const runs = steps.flatMap((step) =>
    [...addresses].flatMap((first) =>
      [...addresses]
        .filter((last) => last >= first && (last - first) % step === 0)
        .map((last) => ({
          cost: jump + (last - first) / step + 1,
          covers: bitsOf([...addresses], (at) => at >= first && at <= last && (at - first) % step === 0),
        })),
    ),
  );
  return cheapestCover(addresses.length, runs);
}

const bytesOf = ({ start, length, step }: Run) => Array.from({ length }, (_, i) => start + i * step);

function costOf(runs: Run[], addresses: Int32Array, jump: number): number {
  expect(runs.flatMap(bytesOf)).toEqual(expect.arrayContaining([...addresses]));
  const turns = new Set(runs.map((run) => run.step)).size - 1;
  return runs.reduce((sum, run) => sum + jump + run.length, turns);
}

test.each([3, 4, 6.5])("runs along lines equal exhaustive search when a jump costs %f", (jump) => {
  const cover = new RunCover(SIZE, PITCH, jump, false);
  for (let seed = 0; seed < 200; seed++) {
    const addresses = changes(seed);
    expect(costOf(cover.cover(addresses).runs, addresses, jump)).toBe(exhaustive(addresses, [1], jump));
  }
});

test("runs along lines and columns stay within the documented gap of exhaustive search", () => {
  const cover = new RunCover(SIZE, PITCH, 3, true);
  let [ours, optimum, worst, optimal] = [0, 0, 1, 0];
  for (let seed = 0; seed < 1000; seed++) {
    const addresses = changes(seed);
    const cost = costOf(cover.cover(addresses).runs, addresses, 3);
    const best = Math.min(
      exhaustive(addresses, [1], 3),
      exhaustive(addresses, [PITCH], 3),
      exhaustive(addresses, [1, PITCH], 3) + 1,
    );
    expect(cost).toBeGreaterThanOrEqual(best);
    [ours, optimum, worst] = [ours + cost, optimum + best, Math.max(worst, cost / best)];
    if (cost === best) optimal++;
  }
  expect(optimal).toBeGreaterThanOrEqual(970);
  expect(ours / optimum).toBeLessThan(1.002);
  expect(worst).toBeLessThanOrEqual(1.1);
});

test("ordering keeps every run, and turns one round to go on from the cursor", () => {
  const runs = [
    { start: 0x100, length: 3, step: 1 },
    { start: 0x210, length: 4, step: 30 },
    { start: 0x300, length: 2, step: 1 },
  ];
  const ordered = orderRuns(runs, { address: 0x210 + 90, step: -30 }, true);
  expect(ordered[0]).toEqual({ start: 0x210 + 90, length: 4, step: -30 });
  expect(new Set(ordered.flatMap(bytesOf))).toEqual(new Set(runs.flatMap(bytesOf)));
});
