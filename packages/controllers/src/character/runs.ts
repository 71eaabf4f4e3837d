/**
 * Run selection. RAM is a ring that the address counter walks, so the places to write split it into gaps. Each gap is
 * either written over with what it holds or skipped by setting the address, whichever is cheaper. One gap need not be
 * crossed at all: the dearest, or the one where the counter already stands. The choices are independent, so this is
 * optimal for one direction of writing.
 */
import { placeAfter, stepsBetween, type Step } from "./places.ts";
import type { Tape } from "./tape.ts";

/** Neighbouring places in the order of writing. */
export type Run = number[];

/** The cheapest runs over `dirty`, which is ascending and within one RAM. A run from the address counter is first. */
export function chooseRuns(tape: Tape, dirty: readonly number[], step: Step): Run[] {
  const count = dirty.length;
  if (count === 0) return [];
  const { chip, byte, select } = tape.link;
  const jump = byte + 2 * select;
  const places = step > 0 ? dirty : dirty.toReversed();

  // What it costs to write over the gap before each place.
  const bridges: number[] = [];
  let dearest = 0;
  let nearest = 0;
  for (let index = 0; index < count; index++) {
    const steps = count > 1 ? stepsBetween(chip, places[(index || count) - 1], places[index], step) : Infinity;
    bridges.push((steps - 1) * byte);
    if (bridges[dearest] <= jump && bridges[index] > bridges[dearest]) dearest = index;
    if ((places[index] - tape.pointer) * step < 0) nearest = (index + 1) % count;
  }
  const fromCounter = stepsBetween(chip, tape.pointer, places[nearest], step) * byte - Math.min(jump, bridges[nearest]);
  const walks = fromCounter <= tape.seekCost - Math.min(jump, bridges[dearest]);

  const first = walks ? nearest : dearest;
  let run: Run = [walks ? tape.pointer : places[first]];
  const runs = [run];
  for (let done = 0; done < count; done++) {
    const index = (first + done) % count;
    if (done > 0 && bridges[index] > jump) runs.push((run = [places[index]]));
    for (let at = run[run.length - 1]; at !== places[index];) run.push((at = placeAfter(chip, at, step)));
  }
  return runs;
}
