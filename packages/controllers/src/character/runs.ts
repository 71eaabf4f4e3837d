/**
 * Run selection. RAM is a ring that the address counter walks, so the places to write split it into gaps. Each gap is
 * either written over with what it holds or skipped by setting the address, whichever is cheaper, and the counter's
 * present place opens one run for free. The choices are independent, so this is optimal for one direction of writing.
 */
import { placeAfter, type Step, type Tape } from "./tape.ts";

/** Neighbouring places in the order of writing. */
export type Run = number[];

/** The cheapest runs over `dirty`, which is ascending and within one RAM. A run from the address counter is first. */
export function chooseRuns(tape: Tape, dirty: readonly number[], step: Step): Run[] {
  const count = dirty.length;
  if (count === 0) return [];
  const { chip, byte, select } = tape.link;
  const maxGap = Math.floor((byte + 2 * select) / byte);
  const places = step > 0 ? dirty : dirty.toReversed();

  /** Appends the places from `from` up to `to`, if at most `limit` lie before `to`. */
  const bridge = (run: Run, from: number, to: number, limit: number): boolean => {
    let gap = 0;
    for (let at = from; at !== to; at = placeAfter(chip, at, step)) if (at < 0 || ++gap > limit) return false;
    for (let at = from; at !== to; at = placeAfter(chip, at, step)) run.push(at);
    run.push(to);
    return true;
  };

  let first = 0;
  while (first < count && (places[first] - tape.pointer) * step < 0) first++;
  let run: Run = [];
  const free = bridge(run, tape.pointer, places[first % count], Math.floor(tape.seekCost / byte));
  if (!free) run.push(places[(first = 0)]);
  const runs = [run];
  for (let index = 1; index < count; index++) {
    const place = places[(first + index) % count];
    if (!bridge(run, placeAfter(chip, run[run.length - 1], step), place, maxGap)) runs.push((run = [place]));
  }
  if (!free && runs.length > 1 && bridge(run, placeAfter(chip, run[run.length - 1], step), runs[0][0], maxGap)) {
    run.push(...runs.shift()!.slice(1));
  }
  return runs;
}
