import { intersect, type Rect } from "#core";
import type { Canvas } from "./canvas.ts";
import { PIXELS_PER_BYTE } from "./chip.ts";
import { TEXT_MARK } from "./memory.ts";
import type { Prices } from "./prices.ts";
import { erasedTextCost } from "./text.ts";

/**
 * A pixel's state holds its wanted level, a flag while it is wrong, and a bit for each level that may be drawn on it.
 */
export const LEVEL = 0x03;
export const WRONG = 0x04;
export const TAKES = 0x10;
const TAKES_ANY = 0xf0;

/** A run with this many times its own cost in corners is left to `write_mem` without a search. */
const HOPELESS = 3;

/** One cluster of wrong pixels, copied from the canvas with a rim of one pixel, to try out ways of painting it. */
export class Patch {
  /** Where it lies on the canvas. */
  readonly area: Rect;
  readonly state: Uint8Array;
  /** The levels in the order they are drawn. A stroke may run over wrong pixels of a later level. */
  readonly order: readonly number[];
  /** The cost of what is left to writes already, and of sending again the ROM text that a fill would erase. */
  settledCost = 0;
  /** Roughly what the rest would cost as writes. */
  openCost = 0;

  /** With `filled`, as it would be after filling `box` with the background. */
  constructor(canvas: Canvas, box: Rect, background: number, filled: boolean, prices: Prices) {
    const rimmed = { x: box.x - 1, y: box.y - 1, width: box.width + 2, height: box.height + 2 };
    const area = (this.area = intersect(rimmed, canvas.bounds));
    this.order = [background, ...[0, 1, 2, 3].filter((level) => level !== background)];
    const state = (this.state = new Uint8Array(area.width * area.height));
    const wrongStates = new Uint8Array(4);
    let earlier = 0;
    for (const level of this.order) wrongStates[level] = level | WRONG | (earlier |= TAKES << level);
    const { have, want } = canvas;
    let erasedMarks = 0;
    for (let y = area.y, at = 0; y < area.y + area.height; y++) {
      const rowInside = y >= box.y && y < box.y + box.height;
      for (let x = area.x, from = y * canvas.width + x; x < area.x + area.width; x++, from++, at++) {
        const level = want[from];
        const inside = rowInside && x >= box.x && x < box.x + box.width;
        if (level >= TEXT_MARK) erasedMarks += inside && filled ? 1 : 0;
        else if (inside && level !== (filled ? background : have[from])) state[at] = wrongStates[level];
        else state[at] = level | (TAKES << level);
      }
      this.#settleDenseRuns(y - area.y, prices);
    }
    this.settledCost += erasedTextCost(erasedMarks, prices);
  }

  #settleDenseRuns(row: number, prices: Prices): void {
    const { state, area } = this;
    const unit = prices.write.align * PIXELS_PER_BYTE;
    const unitCost = prices.write.align * prices.write.byte;
    const reach = unit * Math.ceil(prices.jump / unitCost + 1);
    const [start, corner] = [row * area.width, Math.min(prices.stroke, prices.pixel)];
    for (let x = 0; x < area.width; x++) {
      if (!(state[start + x] & WRONG)) continue;
      let [last, corners] = [x, 0];
      const first = x;
      for (; x < area.width && x - last < reach - unit; x++) {
        const value = state[start + x];
        if (!(value & WRONG)) continue;
        last = x;
        if (x > 0 && state[start + x - 1] === value) continue;
        // The row above may be settled already, which keeps its levels.
        if (row === 0 || (state[start + x - area.width] & LEVEL) !== (value & LEVEL)) corners++;
      }
      x = last;
      const cost =
        prices.jump + (Math.floor((area.x + last) / unit) - Math.floor((area.x + first) / unit) + 1) * unitCost;
      if (corners * corner < HOPELESS * cost) {
        this.openCost += cost;
        continue;
      }
      this.settledCost += cost;
      for (let at = start + first; at <= start + last; at++) state[at] = (state[at] & LEVEL) | TAKES_ANY;
    }
  }
}
