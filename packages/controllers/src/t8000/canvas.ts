import { intersect, type Rect } from "#core";
import type { Span } from "#diff/runs";
import { addressOf, HEIGHT, WIDTH, type View } from "./chip.ts";
import { partsOf, TEXT_MARK, type Memory } from "./memory.ts";
import type { Stroke } from "./prices.ts";
import type { Target } from "./target.ts";

/** Pixels in one of the memory's 16-bit words. */
const WORD_PIXELS = 8;

/**
 * The planner's scratch copy of a band of the screen: what memory has there, and what it should have.
 * It starts on a word of memory, so it has margins beside a view that does not. Nothing is wrong in a margin.
 */
export class Canvas {
  readonly have = new Uint8Array((WIDTH + WORD_PIXELS) * HEIGHT);
  readonly want = new Uint8Array(this.have.length);
  /** The same, four pixels at a time. One such cell is a byte of the chip's memory. */
  readonly haveCells = new Int32Array(this.have.buffer);
  readonly wantCells = new Int32Array(this.want.buffer);
  /** Where its corner is in memory. */
  origin: View = { x: 0, y: 0, pitch: WIDTH };
  width = WIDTH;
  /** The rows in use. */
  top = 0;
  bottom = 0;
  #margin = 0;

  get bounds(): Rect {
    return { x: 0, y: this.top, width: this.width, height: this.bottom - this.top };
  }

  /** Takes `rows` and one more on each side, into which a thin stroke may be widened. */
  load(memory: Memory, view: View, target: Target, rows: Rect): void {
    const margin = (this.#margin = view.x % WORD_PIXELS);
    const width = (this.width = margin ? WIDTH + WORD_PIXELS : WIDTH);
    const top = (this.top = Math.max(0, rows.y - 1));
    const bottom = (this.bottom = Math.min(HEIGHT, rows.y + rows.height + 1));
    this.origin = { ...view, x: view.x - margin };
    const step = view.pitch === WIDTH ? bottom - top : 1;
    for (let y = top; y < bottom; y += step) {
      const address = addressOf(view, 0, y);
      this.have.set(memory.pixels.subarray(address, address + step * WIDTH), y * width + margin);
      this.want.set(target.pixels.subarray(y * WIDTH, (y + step) * WIDTH), y * width + margin);
      if (margin) this.#extendEdges(y * width);
    }
  }

  /** Leaves a rectangle of the screen to something that is drawn later, over whatever lies there. */
  excuse(rect: Rect, level: number): void {
    const { x, y, width, height } = intersect({ ...rect, x: rect.x + this.#margin }, this.bounds);
    for (let row = 0, at = y * this.width + x; row < height; row++, at += this.width) {
      this.have.fill(level, at, at + width);
      this.want.fill(level, at, at + width);
    }
  }

  /** ROM text that a stroke hits will be sent again, so it is no longer wanted here. */
  apply(stroke: Stroke): void {
    const { have, want } = this;
    for (const { x, y, width, height } of partsOf(stroke)) {
      for (let row = y; row < y + height; row++) {
        for (let at = row * this.width + x, end = at + width; at < end; at++) {
          have[at] = stroke.level;
          if (want[at] >= TEXT_MARK) want[at] = stroke.level;
        }
      }
    }
  }

  /** The wrong cells of some rows, widened to multiples of `align` and joined across gaps of up to `maxGap`. */
  wrongSpans(top: number, bottom: number, align: number, maxGap: number): Span[] {
    const { haveCells, wantCells } = this;
    const spans: Span[] = [];
    let [start, end] = [0, -0x10000];
    for (let at = (top * this.width) >> 2, stop = (bottom * this.width) >> 2; at < stop; at++) {
      if (haveCells[at] === wantCells[at]) continue;
      const unit = at & -align;
      if (unit - end > maxGap) {
        if (end > 0) spans.push({ start, end });
        start = unit;
      }
      end = unit + align;
    }
    if (end > 0) spans.push({ start, end });
    return spans;
  }

  /** A margin continues the picture's edge, which is the best guess at what panning will bring into view. */
  #extendEdges(row: number): void {
    const { have, want } = this;
    const [first, last] = [row + this.#margin, row + this.#margin + WIDTH - 1];
    for (let at = row; at < first; at++) have[at] = want[at] = want[first] & 3;
    for (let at = last + 1; at < row + this.width; at++) have[at] = want[at] = want[last] & 3;
  }
}
