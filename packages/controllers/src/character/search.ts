/**
 * The cell planner. Every promising move of the window over DDRAM is priced exactly, in each style of writing. The
 * cheapest is not always best, since it decides what the next frame meets: the entry mode, the address counter, the
 * pages left in hidden cells. So a beam search plays the best few on through a forecast, and the first step of the
 * cheapest path is sent. The runs are optimal for a given move; the choice of moves and the forecast are heuristics,
 * and a wrong forecast costs bytes but never changes the picture.
 */
import type { Screen } from "./layout.ts";
import { proposeMoves } from "./moves.ts";
import type { Tape } from "./tape.ts";
import { perform, prepare, stylesOf, type Style, type Update } from "./update.ts";

/** A screen that may come, in character codes, and how much its cost counts, from 0 to 1. */
export interface Expected {
  readonly codes: Screen;
  readonly weight: number;
}

export interface Plan {
  readonly update: Update;
  readonly style: Style;
}

interface Path {
  readonly tape: Tape;
  readonly ddram: readonly number[];
  readonly cost: number;
  readonly first?: Plan;
}

const BEAM = 6;

/** The ways on from a path. Turning pages, only the cheapest style of each move goes on, to keep the beam varied. */
function extend(path: Path, { codes, weight }: Expected, paging: boolean, last: boolean, into: Path[]): void {
  for (const move of proposeMoves(path.tape, path.ddram, codes, paging && !last)) {
    const update = prepare(path.tape, path.ddram, codes, move);
    const styles = stylesOf(path.tape, update);
    let best: Path | undefined;
    for (const style of styles) {
      const tape = path.tape.fork();
      const runs = perform(tape, update, style);
      if (runs > 1 && !paging && !last && !style.backwards) styles.push({ ...style, backwards: true });
      const cost = path.cost + weight * tape.cost;
      const next = { tape: tape.idle(), ddram: update.ddram, cost, first: path.first ?? { update, style } };
      if (!paging) into.push(next);
      else if (!best || cost < best.cost) best = next;
    }
    if (best) into.push(best);
  }
}

function sameState({ tape: a }: Path, { tape: b }: Path, paging: boolean): boolean {
  if (a.mask !== b.mask || a.shifts.some((shift, line) => shift !== b.shifts[line])) return false;
  return paging || (a.pointer === b.pointer && a.step === b.step && a.autoShift === b.autoShift);
}

/** The cheapest paths that end in different states. */
function prune(paths: Path[], paging: boolean): Path[] {
  const kept: Path[] = [];
  for (const path of paths.sort((a, b) => a.cost - b.cost)) {
    if (!kept.some((other) => sameState(path, other, paging))) kept.push(path);
    if (kept.length === BEAM) break;
  }
  return kept;
}

/** The best way to show `codes`. `paging` says that the forecast is of whole pages, which may be worth keeping. */
export function planCells(
  tape: Tape,
  ddram: readonly number[],
  codes: Screen,
  future: readonly Expected[],
  paging: boolean,
): Plan {
  let beam: Path[] = [{ tape, ddram, cost: 0 }];
  for (const [depth, expected] of [{ codes, weight: 1 }, ...future].entries()) {
    const paths: Path[] = [];
    for (const path of beam) extend(path, expected, paging, depth === future.length, paths);
    beam = prune(paths, paging);
    if (beam.every((path) => path.first === beam[0].first)) break;
  }
  return beam[0].first!;
}

/** The way to show `codes` with address runs alone. */
export function planInPlace(tape: Tape, ddram: readonly number[], codes: Screen): Plan {
  return { update: prepare(tape, ddram, codes, { deltas: tape.shifts.map(() => 0) }), style: { step: 1 } };
}
