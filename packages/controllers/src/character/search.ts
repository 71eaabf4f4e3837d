/**
 * The cell planner. Every promising move of the window over DDRAM is priced exactly, in each style of writing. The
 * cheapest is not always best, since it decides what the next frame meets: the entry mode, the address counter, the
 * pages left in hidden cells. So a beam search plays the best few on through a forecast, and the first step of the
 * cheapest path is sent. Moves whose lower bound cannot enter the beam are not priced.
 * The runs are optimal for a given move; the choice of moves and the forecast are heuristics, and a wrong forecast
 * costs bytes but never changes the picture.
 */
import type { Screen } from "./layout.ts";
import { leastCost, proposeMoves } from "./moves.ts";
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

/** The cheapest paths so far that end in different states, cheapest first. */
class Beam {
  readonly paths: Path[] = [];
  readonly paging: boolean;
  readonly #width: number;

  constructor(width: number, paging: boolean) {
    this.#width = width;
    this.paging = paging;
  }

  /** No path that costs more can get in. */
  get limit(): number {
    return this.paths.length < this.#width ? Infinity : this.paths[this.#width - 1].cost;
  }

  offer(path: Path): void {
    const { paths } = this;
    if (path.cost >= this.limit) return;
    const twin = paths.findIndex((other) => sameState(path, other, this.paging));
    if (twin >= 0 && paths[twin].cost <= path.cost) return;
    let at = twin >= 0 ? twin : Math.min(paths.length, this.#width - 1);
    for (; at > 0 && paths[at - 1].cost > path.cost; at--) paths[at] = paths[at - 1];
    paths[at] = path;
  }
}

function sameState({ tape: a }: Path, { tape: b }: Path, paging: boolean): boolean {
  if (a.mask !== b.mask || a.shifts.some((shift, line) => shift !== b.shifts[line])) return false;
  return paging || (a.pointer === b.pointer && a.step === b.step && a.autoShift === b.autoShift);
}

/** The ways on from a path. Turning pages, only the cheapest style of each move goes on, to keep the beam varied. */
function extend(path: Path, { codes, weight }: Expected, last: boolean, into: Beam): void {
  const { paging } = into;
  for (const move of proposeMoves(path.tape, path.ddram, codes, paging && !last)) {
    if (path.cost + weight * leastCost(path.tape, path.ddram, codes, move) > into.limit) continue;
    const update = prepare(path.tape, path.ddram, codes, move);
    const styles = stylesOf(path.tape, update);
    let best: Path | undefined;
    for (const style of styles) {
      const tape = path.tape.fork();
      const runs = perform(tape, update, style);
      if (runs > 1 && !paging && !last && !style.backwards) styles.push({ ...style, backwards: true });
      const cost = path.cost + weight * tape.cost;
      const next = { tape: tape.idle(), ddram: update.ddram, cost, first: path.first ?? { update, style } };
      if (!paging) into.offer(next);
      else if (!best || cost < best.cost) best = next;
    }
    if (best) into.offer(best);
  }
}

/** The best way to show `codes`. `paging` says that the forecast is of whole pages, which may be worth keeping. */
export function planCells(
  tape: Tape,
  ddram: readonly number[],
  codes: Screen,
  future: readonly Expected[],
  paging: boolean,
): Plan {
  let paths: Path[] = [{ tape, ddram, cost: 0 }];
  for (const [depth, expected] of [{ codes, weight: 1 }, ...future].entries()) {
    const last = depth === future.length;
    const beam = new Beam(last ? 1 : BEAM, paging);
    for (const path of paths) if (path.cost < beam.limit) extend(path, expected, last, beam);
    paths = beam.paths;
    if (paths.every((path) => path.first === paths[0].first)) break;
  }
  return paths[0].first!;
}

/** The way to show `codes` with address runs alone. */
export function planInPlace(tape: Tape, ddram: readonly number[], codes: Screen): Plan {
  return { update: prepare(tape, ddram, codes, { deltas: tape.shifts.map(() => 0) }), style: { step: 1 } };
}
