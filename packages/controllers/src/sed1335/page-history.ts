import type { Layout } from "./layout.ts";
import type { View, Window } from "./view.ts";

/** RAM is tracked in blocks of 2 to this power. */
const BLOCK_BITS = 6;
/** What is left of a block's worth after each picture that does not show it. */
const COOLING = 0.9;
/** What losing a byte that is on the glass costs, against sending one; more once pictures come round again. */
const TEXT_WORTH = { once: 1, recurring: 3 };
const GRAPHICS_WORTH = { once: 0.25, recurring: 1 };
/** How many pictures and start addresses are kept. */
const REMEMBERED = 8;

/** Which parts of RAM were on the glass lately, and so may be wanted again. */
export class PageHistory {
  /** Where the layers were when they last jumped, the latest first. */
  windows: Window[] = [];
  textStarts: number[] = [];
  readonly #layout: Layout;
  readonly #warmth: Float32Array;
  #hashes: number[] = [];
  #recurs = false;

  constructor(layout: Layout, ramSize: number) {
    this.#layout = layout;
    this.#warmth = new Float32Array((ramSize >> BLOCK_BITS) + 1);
  }

  /** Notes a new picture by its hash, and says whether it was on the glass a short while ago. */
  arrive(hash: number): boolean {
    this.#recurs = this.#hashes.includes(hash);
    this.#hashes = [hash, ...this.#hashes.filter((other) => other !== hash)].slice(0, REMEMBERED);
    return this.#recurs;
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
    for (let block = 0; block < this.#warmth.length; block++) this.#warmth[block] *= COOLING;
    this.#recurs = false;
    this.#mark(after.graphics, after.graphics + 8 * cells);
    this.#mark(after.upper, after.upper + after.split * pitch);
    this.#mark(after.lower + after.split * pitch, after.lower + cells);
  }

  /** Multiplies the price of writing codes at an address, for the loss of what it holds. */
  textWeight(address: number): number {
    return 1 + (this.#recurs ? TEXT_WORTH.recurring : TEXT_WORTH.once) * this.#recency(address);
  }

  /** Multiplies the price of drawing on another page, against drawing over the one on the glass. */
  spareWeight({ graphics }: Window): number {
    const worth = this.#recurs ? GRAPHICS_WORTH.recurring : GRAPHICS_WORTH.once;
    return (1 + worth * this.#recency(graphics + 4 * this.#layout.cells)) / (1 + worth);
  }

  /** 1 for an address that is on the glass, falling towards 0 the longer it has been off. */
  #recency(address: number): number {
    return this.#warmth[address >> BLOCK_BITS];
  }

  #mark(start: number, end: number): void {
    if (end > start) this.#warmth.fill(1, start >> BLOCK_BITS, ((end - 1) >> BLOCK_BITS) + 1);
  }
}
