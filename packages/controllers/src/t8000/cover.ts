/**
 * Covers the wrong pixels of a patch with rectangles, level by level.
 *
 * From the first pixel that is still open it grows every rectangle that only meets pixels which may take the level,
 * and keeps the one that closes most pixels for its price. This is a greedy heuristic; the exact problem is NP-hard.
 */
import { LEVEL, TAKES, WRONG, type Patch } from "./patch.ts";
import type { Prices, Stroke } from "./prices.ts";

/** A rectangle stops growing after this many rows that gain nothing. */
const BARREN_ROWS = 6;
/** The smallest outline that is not also a solid rectangle. */
const MIN_OUTLINE = 3;
/** The search stops after looking at the patch this many times over, and leaves the rest to writes. */
const MAX_PASSES = 24;

export class Cover {
  /** In the patch's coordinates, in drawing order. */
  readonly strokes: Stroke[] = [];
  readonly #state: Uint8Array;
  readonly #width: number;
  readonly #height: number;
  readonly #prices: Prices;
  /** Open pixels in each column of the rectangle being grown. */
  readonly #columnGains: Int32Array;
  #budget: number;
  #level = 0;
  #best: Stroke | undefined;
  #bestYield = 0;

  constructor(patch: Patch, prices: Prices) {
    const state = (this.#state = patch.state.slice());
    const width = (this.#width = patch.area.width);
    this.#height = patch.area.height;
    this.#prices = prices;
    this.#budget = MAX_PASSES * state.length;
    this.#columnGains = new Int32Array(width);
    const seeds: number[][] = [[], [], [], []];
    for (let at = 0; at < state.length; at++) if (state[at] & WRONG) seeds[state[at] & LEVEL].push(at);
    for (const level of patch.order) {
      this.#level = level;
      for (const at of seeds[level]) if (state[at] & WRONG) this.#coverFrom(at % width, Math.floor(at / width));
    }
  }

  #coverFrom(x: number, y: number): void {
    if (this.#budget < 0) return;
    this.#bestYield = 0;
    this.#consider(x, y, 1, 1, 1, false);
    this.#grow(x, y);
    this.#growOutline(x, y);
    const stroke = this.#best;
    if (!stroke || this.#bestYield === 0) return;
    this.strokes.push(stroke);
    const [state, open] = [this.#state, WRONG | this.#level];
    forEachPixel(stroke, this.#width, (at) => {
      if ((state[at] & (WRONG | LEVEL)) === open) state[at] &= ~WRONG;
    });
  }

  #grow(x: number, top: number): void {
    const [state, width, gains] = [this.#state, this.#width, this.#columnGains];
    const [takes, open] = [TAKES << this.#level, WRONG | this.#level];
    let [left, right, gain, barren] = [0, width - 1, 0, 0];
    for (let y = top; y < this.#height && barren < BARREN_ROWS && state[y * width + x] & takes; y++) {
      const row = y * width;
      let [from, to] = [x, x];
      while (from > left && state[row + from - 1] & takes) from--;
      while (to < right && state[row + to + 1] & takes) to++;
      if (y === top) gains.fill(0, (left = from), (right = to) + 1);
      while (left < from) gain -= gains[left++];
      while (right > to) gain -= gains[right--];
      const before = gain;
      this.#budget -= right - left + 1;
      for (let column = left; column <= right; column++) {
        if ((state[row + column] & (WRONG | LEVEL)) !== open) continue;
        gains[column]++;
        gain++;
      }
      barren = gain > before ? 0 : barren + 1;
      if (barren > 0) continue;
      for (from = left; gains[from] === 0;) from++;
      for (to = right; gains[to] === 0;) to--;
      this.#considerBox(from, top, to - from + 1, y - top + 1, gain);
      if (to > from && y > top) this.#consider(x, top, 1, y - top + 1, gains[x], false);
    }
  }

  /** Where lines are not to be had, a thin box may borrow a neighbouring row or column. */
  #considerBox(x: number, y: number, width: number, height: number, gain: number): void {
    if (this.#prices.box(width, height) < Infinity) return this.#consider(x, y, width, height, gain, false);
    const [wide, high] = [Math.max(2, width), Math.max(2, height)];
    for (let left = x + width - wide; left <= x; left++) {
      for (let top = y + height - high; top <= y; top++) {
        if (this.#gainOf(left, top, wide, high) > 0) return this.#consider(left, top, wide, high, gain, false);
      }
    }
  }

  #growOutline(x: number, top: number): void {
    const [state, width, takes] = [this.#state, this.#width, TAKES << this.#level];
    const takesAt = (column: number, y: number) => y < this.#height && state[y * width + column] & takes;
    if (!takesAt(x, top + 1)) return;
    let right = x;
    while (right + 1 < width && state[top * width + right + 1] === state[top * width + x]) right++;
    const across = right - x + 1;
    if (across < MIN_OUTLINE) return;
    let gain = across;
    for (let y = top + 1; takesAt(x, y) && takesAt(right, y); y++) {
      const bottom = y - top + 1 < MIN_OUTLINE ? -1 : this.#gainOf(x, y, across, 1);
      if (bottom > 0) this.#consider(x, top, across, y - top + 1, gain + bottom, true);
      gain += this.#gainOf(x, y, 1, 1) + this.#gainOf(right, y, 1, 1);
    }
  }

  /** The open pixels in a box, or -1 if it may not be drawn. */
  #gainOf(x: number, y: number, width: number, height: number): number {
    if (x < 0 || y < 0 || x + width > this.#width || y + height > this.#height) return -1;
    const [state, takes, open] = [this.#state, TAKES << this.#level, WRONG | this.#level];
    let gain = 0;
    this.#budget -= width * height;
    for (let row = y; row < y + height; row++) {
      for (let at = row * this.#width + x, end = at + width; at < end; at++) {
        if (!(state[at] & takes)) return -1;
        if ((state[at] & (WRONG | LEVEL)) === open) gain++;
      }
    }
    return gain;
  }

  #consider(x: number, y: number, width: number, height: number, gain: number, hollow: boolean): void {
    const price = hollow ? this.#prices.outline(width, height) : this.#prices.box(width, height);
    if (!(gain / price > this.#bestYield)) return;
    this.#bestYield = gain / price;
    this.#best = { x, y, width, height, level: this.#level, hollow };
  }
}

/** Visits a stroke's pixels in a picture of the given width. */
export function forEachPixel(
  { x, y, width, height, hollow }: Stroke,
  stride: number,
  visit: (at: number) => void,
): void {
  for (let row = 0; row < height; row++) {
    const step = hollow && row > 0 && row < height - 1 ? width - 1 : 1;
    for (let at = (y + row) * stride + x, end = at + width; at < end; at += step) visit(at);
  }
}
