import { ANY, wrap, type Layout, type Screen } from "./layout.ts";
import { allLines } from "./link.ts";
import { SPACE } from "./symbols.ts";
import type { Tape } from "./tape.ts";

/** A way of moving the window over DDRAM before the cells that are still wrong are written. */
export interface Move {
  readonly reset?: "home" | "clear";
  /** Cells to shift each line to the left after that; negative to the right. */
  readonly deltas: readonly number[];
}

/** Scratch space for a line's codes and its DDRAM. A line has at most 80 cells. */
const sought = new Int32Array(80);
const unrolled = new Int32Array(2 * 80 + 1);

/** How many cells of a line would be wrong if it stood at `shift`. */
function countWrong(tape: Tape, ddram: readonly number[], codes: Screen, line: number, shift: number): number {
  const { span, length } = tape.link.chip.layout;
  const end = (line + 1) * length;
  let wrong = 0;
  for (let spot = line * span, place = line * length + wrap(shift, length); spot < (line + 1) * span; spot++) {
    if (codes[spot] !== ddram[place] && codes[spot] !== ANY) wrong++;
    if (++place === end) place -= length;
  }
  return wrong;
}

/** A cost that no way of making a move can beat, far quicker to find than its price. A write may carry a shift. */
export function leastCost(tape: Tape, ddram: readonly number[], codes: Screen, { reset, deltas }: Move): number {
  if (reset) return tape.link.byte;
  let writes = 0;
  let distance = 0;
  for (let line = 0; line < deltas.length; line++) {
    writes += countWrong(tape, ddram, codes, line, tape.shifts[line] + deltas[line]);
    distance = Math.max(distance, Math.abs(deltas[line]));
  }
  return Math.max(writes, distance) * tape.link.byte;
}

/** Clear blanks what should stay too, so it is offered only when little does and much goes. */
function suitsClear(tape: Tape, codes: Screen, wrong: number, ddram: readonly number[]): boolean {
  const { span, length } = tape.link.chip.layout;
  let inked = 0;
  let kept = 0;
  for (let spot = 0; spot < codes.length; spot++) {
    if (codes[spot] === ANY || codes[spot] === SPACE) continue;
    const line = Math.floor(spot / span);
    inked++;
    if (ddram[line * length + (((spot % span) + tape.shifts[line]) % length)] === codes[spot]) kept++;
  }
  return kept * 3 <= wrong && tape.link.slow + inked * tape.link.byte <= 2 * wrong * tape.link.byte;
}

/** As `countWrong`, for every shift within `reach` cells of the present one, leftmost first. */
function countWrongAround(tape: Tape, ddram: readonly number[], codes: Screen, line: number, reach: number): number[] {
  const { span, length } = tape.link.chip.layout;
  const shifts = 2 * reach + 1;
  // With the ring unrolled, the inner loop has no branch to mispredict.
  for (let at = 0, place = wrap(tape.shifts[line] - reach, length); at < shifts + span; at++) {
    unrolled[at] = ddram[line * length + place];
    if (++place === length) place = 0;
  }
  let wanted = 0;
  for (let offset = 0; offset < span; offset++) {
    const code = (sought[offset] = codes[line * span + offset]);
    if (code !== ANY) wanted++;
  }
  const counts: number[] = [];
  for (let shift = 0; shift < shifts; shift++) {
    let right = 0;
    for (let offset = 0; offset < span; offset++) right += +(sought[offset] === unrolled[shift + offset]);
    counts.push(wanted - right);
  }
  return counts;
}

/** Finds, for a mask of lines, the shift within `reach` cells that leaves least to do. */
function shiftFinder(tape: Tape, ddram: readonly number[], codes: Screen, reach: number): (mask: number) => number {
  const wrongAt = tape.shifts.map((_, line) => countWrongAround(tape, ddram, codes, line, reach));
  return (mask) => {
    let best = 0;
    let least = Infinity;
    for (let delta = -reach; delta <= reach; delta++) {
      // Shifts can ride on writes, so distance counts for less than wrong cells. Staying is priced anyway.
      let estimate = delta === 0 ? 1 : 0.6 * Math.abs(delta);
      for (let line = 0; line < wrongAt.length; line++)
        if ((mask >> line) & 1) estimate += wrongAt[line][delta + reach];
      if (estimate >= least) continue;
      best = delta;
      least = estimate;
    }
    return best;
  };
}

/** Shifts by a whole window, and by what two windows leave of a line, where a third page overlaps them least. */
function pageTurns({ length, visible }: Layout): number[] {
  if (length < 2 * visible) return [];
  const distances = [visible, length - 2 * visible, length / 2 - visible].filter(
    (cells) => cells > 0 && cells <= visible,
  );
  return distances.concat(distances.map((cells) => -cells));
}

/**
 * The moves worth pricing: staying, Clear, Home, and for each set of lines the shift that leaves fewest cells wrong.
 * With `paging`, also the shifts that turn to other cells and so keep the present page for later.
 */
export function proposeMoves(tape: Tape, ddram: readonly number[], codes: Screen, paging: boolean): Move[] {
  const { shifts, link } = tape;
  const { features, chip } = link;
  const still = shifts.map(() => 0);
  const moves: Move[] = [{ deltas: still }];
  const wrongNow = shifts.map((shift, line) => countWrong(tape, ddram, codes, line, shift));
  const wrong = wrongNow.reduce((sum, count) => sum + count);
  if (wrong === 0) return moves;
  if (features.has("clear") && suitsClear(tape, codes, wrong, ddram)) moves.push({ reset: "clear", deltas: still });
  if (!features.has("shift")) return moves;

  const offer = (deltas: number[]) => {
    if (!moves.some((move) => move.deltas.every((delta, line) => delta === deltas[line]))) moves.push({ deltas });
  };
  const offerTogether = (mask: number, delta: number) =>
    offer(shifts.map((_, line) => ((mask >> line) & 1 ? delta : 0)));
  const bestShift = shiftFinder(tape, ddram, codes, Math.min(chip.layout.length >> 1, 2 * wrong));
  const all = allLines(link);
  offerTogether(all, bestShift(all));
  if (features.has("line-shift")) {
    if (tape.mask !== all) offerTogether(tape.mask, bestShift(tape.mask));
    const own = shifts.map((_, line) => (wrongNow[line] ? bestShift(1 << line) : 0));
    offer(own);
    for (const delta of own) offer(own.map((other) => (other === delta ? delta : 0)));
  }
  if (shifts.some(Boolean) && link.slow < 2 * wrong * link.byte) moves.push({ reset: "home", deltas: still });
  if (paging) for (const delta of pageTurns(chip.layout)) offerTogether(all, delta);
  return moves;
}
