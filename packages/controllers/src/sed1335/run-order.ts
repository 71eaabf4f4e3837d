import type { Run } from "./run-cover.ts";

/** Where the chip will put the next byte, and how it then moves. `address` is -1 when unknown. */
export interface Cursor {
  address: number;
  step: number;
}

/**
 * Orders runs, and turns some round, so that few need a new direction or a new high byte of the cursor.
 * Greedy: one axis is finished before the other, and the next run is the cheapest that starts near the cursor.
 */
export function orderRuns(runs: readonly Run[], cursor: Readonly<Cursor>, reversible: boolean): Run[] {
  const at = { ...cursor };
  const lines = runs.filter((run) => run.step === 1);
  const columns = runs.filter((run) => run.step !== 1).sort((a, b) => a.start - b.start);
  const axes = Math.abs(at.step) === 1 ? [lines, columns] : [columns, lines];
  return axes.flatMap((axis) => chain(axis, at, reversible));
}

function reversed({ start, length, step }: Run): Run {
  return { start: start + (length - 1) * step, length, step: -step };
}

function endOf({ start, length, step }: Run): number {
  return start + length * step;
}

/** `runs` ascend and share a step. */
function chain(runs: readonly Run[], at: Cursor, reversible: boolean): Run[] {
  // Way 2i is run i forwards, and way 2i + 1 the same run backwards.
  const ways = runs.flatMap((run) => [run, reversed(run)]);
  const byPage: (number[] | undefined)[] = [];
  for (let way = 0; way < ways.length; way += reversible ? 1 : 2) (byPage[ways[way].start >> 8] ??= []).push(way);
  const done = new Uint8Array(runs.length);
  const ordered: Run[] = [];
  let [first, last] = [0, runs.length - 1];
  while (ordered.length < runs.length) {
    while (done[first]) first++;
    while (done[last]) last--;
    let best = at.step === -runs[0].step ? 2 * last + 1 : 2 * first;
    let least = entryCost(ways[best], at);
    for (const way of byPage[at.address >> 8] ?? []) {
      const cost = done[way >> 1] ? Infinity : entryCost(ways[way], at);
      if (cost < least) [best, least] = [way, cost];
    }
    done[best >> 1] = 1;
    ordered.push(ways[best]);
    at.address = endOf(ways[best]);
    at.step = ways[best].step;
  }
  return ordered;
}

/** The bytes that set the cursor and its direction. The fractions break ties in favour of staying in the page. */
function entryCost(run: Run, at: Cursor): number {
  const page = at.address >> 8;
  const address = run.start === at.address ? 0 : run.start >> 8 === page ? 2 : 3;
  return address + (run.step === at.step ? 0 : 1.2) + (address === 3 || endOf(run) >> 8 !== page ? 0.1 : 0);
}
