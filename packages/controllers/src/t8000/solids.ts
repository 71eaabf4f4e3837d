/**
 * Finds the bars and boxes that are worth filling although something is drawn on them, such as a menu's highlight.
 *
 * A long wrong run of one level is a seed. It grows up and down while that level prevails, to the height at which it
 * has put most pixels right, less a penalty for those it spoils. A heuristic.
 */
import type { Canvas } from "./canvas.ts";
import { PIXELS_PER_BYTE } from "./chip.ts";
import { EACH_PIXEL } from "./memory.ts";
import type { Prices, Stroke } from "./prices.ts";

/** The shortest seed, in cells of four pixels. */
const SEED_CELLS = 7;
/** A row belongs to a solid if at least this share of it is wanted in the solid's level. */
const PREVAILING = 0.4;
/** A spoiled pixel is detail that must be drawn again, so it outweighs several plain ones. */
const SPOIL_PENALTY = 4;
const BARREN_ROWS = 4;

/**
 * Applies the solids to the canvas, and returns them in drawing order. Amid detail, a solid splits a run in each row.
 */
export function fillSolids(canvas: Canvas, prices: Prices, amidDetail = false): Stroke[] {
  const { haveCells, wantCells } = canvas;
  const stride = canvas.width / PIXELS_PER_BYTE;
  const solids: Stroke[] = [];
  for (let y = canvas.top; y < canvas.bottom; y++) {
    for (let at = y * stride, rowEnd = at + stride; at < rowEnd; at++) {
      const cell = wantCells[at];
      // A seed is still the same at its far end, which rules out most places in a photo.
      if (cell !== wantCells[Math.min(at + SEED_CELLS, rowEnd) - 1]) continue;
      if (cell !== (cell & 3) * EACH_PIXEL || cell === haveCells[at]) continue;
      const first = at;
      let [last, wrong] = [at, 0];
      for (; at < rowEnd && wantCells[at] === cell; at++) {
        if (haveCells[at] === cell) continue;
        last = at;
        wrong++;
      }
      at--;
      if (wrong < SEED_CELLS || wrong < 0.75 * (last - first + 1)) continue;
      const rowSaving = wrong * prices.write.byte + (amidDetail ? -2 : 1) * prices.jump;
      if (rowSaving <= 0) continue;
      const solid = grow(canvas, y, first * PIXELS_PER_BYTE, (last + 1) * PIXELS_PER_BYTE, cell & 3);
      if (solid.height < 2 || prices.of(solid) >= solid.height * rowSaving) continue;
      canvas.apply(solid);
      solids.push(solid);
    }
  }
  return solids;
}

/** The seed's pixels run from `start` up to `end`, counted over the whole canvas. */
function grow(canvas: Canvas, y: number, start: number, end: number, level: number): Stroke {
  const { have, want } = canvas;
  const row = y * canvas.width;
  const isOpen = (at: number) => want[at] === level && have[at] !== level;
  while (start > row && isOpen(start - 1)) start--;
  while (!isOpen(start)) start++;
  while (end < row + canvas.width && isOpen(end)) end++;
  while (!isOpen(end - 1)) end--;
  const [x, width] = [start - row, end - start];
  const above = reach(canvas, x, width, level, y, -1);
  return { x, y: y - above, width, height: above + 1 + reach(canvas, x, width, level, y, 1), level, hollow: false };
}

/** How many rows beyond `y` to take in one direction. */
function reach(canvas: Canvas, x: number, width: number, level: number, y: number, step: number): number {
  const { have, want } = canvas;
  let [score, bestScore, best] = [0, 0, 0];
  for (let rows = 1, row = y + step; row >= canvas.top && row < canvas.bottom; rows++, row += step) {
    let wanted = 0;
    for (let at = row * canvas.width + x, end = at + width; at < end; at++) {
      if (want[at] === level) {
        wanted++;
        if (have[at] !== level) score++;
      } else if (have[at] === want[at]) score -= SPOIL_PENALTY;
    }
    if (wanted < PREVAILING * width || rows - best > BARREN_ROWS) break;
    if (score > bestScore) [bestScore, best] = [score, rows];
  }
  return best;
}
