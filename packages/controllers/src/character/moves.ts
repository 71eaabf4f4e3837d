import { ANY, wrap, type Screen } from "./layout.ts";
import { SPACE } from "./symbols.ts";
import { allLines, type Tape } from "./tape.ts";

/** A way of moving the window over DDRAM before the cells that are still wrong are written. */
export interface Move {
  readonly reset?: "home" | "clear";
  /** Cells to shift each line to the left after that; negative to the right. */
  readonly deltas: readonly number[];
}

/** How many cells of a line would be wrong if it stood at `shift`. */
function countWrong(tape: Tape, ddram: Int16Array, codes: Screen, line: number, shift: number): number {
  const { span, length } = tape.link.chip.layout;
  const end = (line + 1) * length;
  let wrong = 0;
  for (let spot = line * span, place = line * length + wrap(shift, length); spot < (line + 1) * span; spot++) {
    if (codes[spot] !== ddram[place] && codes[spot] !== ANY) wrong++;
    if (++place === end) place -= length;
  }
  return wrong;
}

/** Clear blanks what should stay too, so it is offered only when little does and much goes. */
function suitsClear(tape: Tape, codes: Screen, wrong: number, ddram: Int16Array): boolean {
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

/**
 * The moves worth pricing: staying, Clear, Home, and for each set of lines the shift that leaves fewest cells wrong.
 * With `paging`, also the shifts that turn to other cells and so keep the present page for later.
 */
export function proposeMoves(tape: Tape, ddram: Int16Array, codes: Screen, paging: boolean): Move[] {
  const { shifts, link } = tape;
  const { length, visible } = link.chip.layout;
  const still = shifts.map(() => 0);
  const moves: Move[] = [{ deltas: still }];
  const wrongNow = shifts.map((shift, line) => countWrong(tape, ddram, codes, line, shift));
  const wrong = wrongNow.reduce((sum, count) => sum + count);
  if (wrong === 0) return moves;
  if (link.features.has("clear") && suitsClear(tape, codes, wrong, ddram))
    moves.push({ reset: "clear", deltas: still });
  if (!link.features.has("shift")) return moves;

  const offer = (deltas: number[]) => {
    if (!moves.some((move) => move.deltas.every((delta, line) => delta === deltas[line]))) moves.push({ deltas });
  };
  const reach = Math.min(length >> 1, 2 * wrong);
  const wrongAt = shifts.map((shift, line) => {
    const counts: number[] = [];
    for (let delta = -reach; delta <= reach; delta++) counts.push(countWrong(tape, ddram, codes, line, shift + delta));
    return counts;
  });
  /** Writes and shifts can share bytes, so a cell of distance counts for less than a wrong one. */
  const bestDelta = (mask: number): number => {
    let best = 0;
    let least = Infinity;
    for (let delta = -reach; delta <= reach; delta++) {
      let estimate = 0.6 * Math.abs(delta);
      for (let line = 0; line < shifts.length; line++) if ((mask >> line) & 1) estimate += wrongAt[line][delta + reach];
      // A shift by one can ride on a write for nothing, so it wins a tie with staying.
      if (delta === 0) estimate += 1;
      if (estimate < least) [best, least] = [delta, estimate];
    }
    return best;
  };
  const together = (mask: number, delta: number) => shifts.map((_, line) => ((mask >> line) & 1 ? delta : 0));

  const all = allLines(link);
  offer(together(all, bestDelta(all)));
  if (link.features.has("line-shift")) {
    if (tape.mask !== all) offer(together(tape.mask, bestDelta(tape.mask)));
    const own = shifts.map((_, line) => (wrongNow[line] ? bestDelta(1 << line) : 0));
    offer(own);
    for (const delta of own) offer(own.map((other) => (other === delta ? delta : 0)));
  }
  if (shifts.some(Boolean) && link.slow < 2 * wrong * link.byte) moves.push({ reset: "home", deltas: still });
  if (paging && length >= 2 * visible) {
    for (const delta of [visible, length - 2 * visible, visible - length / 2]) {
      if (delta <= visible) for (const sign of [1, -1]) offer(together(all, sign * delta || 0));
    }
  }
  return moves;
}
