import { K } from "./knobs.ts";
import type { Layout } from "./layout.ts";
import type { View, Window } from "./view.ts";

/** RAM is tracked in blocks of 2 to this power. */
const BLOCK_BITS = 6;
const REMEMBERED = 6;

/** Which parts of RAM were on the glass lately, and so may be wanted again. */
export class PageHistory {
  /** Where the layers were when they last jumped, the latest first. */
  windows: Window[] = [];
  textStarts: number[] = [];
  readonly #layout: Layout;
  readonly #lastShown: Float64Array;
  #now = 0;

  constructor(layout: Layout, ramSize: number) {
    this.#layout = layout;
    this.#lastShown = new Float64Array((ramSize >> BLOCK_BITS) + 1).fill(-Infinity);
  }

  /** Notes one large change of picture. */
  record(before: View, after: View): void {
    const { cells, pitch } = this.#layout;
    if (Math.abs(before.graphics - after.graphics) >= 8 * cells) {
      const others = this.windows.filter(({ graphics }) => Math.abs(graphics - before.graphics) >= 8 * cells);
      this.windows = [{ graphics: before.graphics, shift: before.shift }, ...others].slice(0, REMEMBERED);
    }
    const left = [before.upper, before.lower].filter((start) => start !== after.upper && start !== after.lower);
    this.textStarts = [...new Set([...left, ...this.textStarts])].slice(0, REMEMBERED);
    this.#now++;
    this.#mark(after.graphics, after.graphics + 8 * cells);
    this.#mark(after.upper, after.upper + after.split * pitch);
    this.#mark(after.lower + after.split * pitch, after.lower + cells);
  }

  /** 1 for an address that is on the glass, falling towards 0 the longer it has been off. */
  recency(address: number): number {
    return K.decay ** (this.#now - this.#lastShown[address >> BLOCK_BITS]);
  }

  #mark(start: number, end: number): void {
    if (end > start) this.#lastShown.fill(this.#now, start >> BLOCK_BITS, ((end - 1) >> BLOCK_BITS) + 1);
  }
}
