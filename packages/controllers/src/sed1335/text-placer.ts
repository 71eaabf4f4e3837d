/**
 * Finds where in RAM the wanted codes are cheapest to have: in place, scrolled, on a page shown before or a spare one.
 *
 * Every candidate start address is priced row by row, so the best pair and split line follow from running sums. Row
 * prices are estimates. Overwriting what was shown lately costs extra, which is what turns spare pages into a cache.
 */
import { NONE } from "./glyph-cache.ts";
import { K } from "./knobs.ts";
import type { Layout } from "./layout.ts";
import type { PageHistory } from "./page-history.ts";
import { wholePage, type TextView, type View } from "./view.ts";

export interface Placement {
  readonly text: TextView;
  /** In bytes, estimated. */
  readonly cost: number;
}

/** The price of a row that cannot be used. Finite, so that running sums can be subtracted. */
const UNUSABLE = 1e6;

export class TextPlacer {
  readonly #layout: Layout;
  readonly #ram: Uint16Array;
  readonly #history: PageHistory;
  readonly #jump: number;
  readonly #moves: boolean;
  readonly #splits: boolean;

  constructor(layout: Layout, ram: Uint16Array, history: PageHistory, jump: number, features: ReadonlySet<string>) {
    this.#layout = layout;
    this.#ram = ram;
    this.#history = history;
    this.#jump = jump;
    this.#splits = features.has("split-screen");
    this.#moves = features.has("scroll") || this.#splits;
  }

  /** `graphics` is where that layer will be; `columns` is how far the picture may have moved left, in cells. */
  place(codes: Int16Array, now: View, graphics: number, columns: number): Placement {
    const { rows } = this.#layout;
    const sums = (start: number) => this.#runningSums(codes, start, graphics);
    const upper = sums(now.upper);
    const lower = now.lower === now.upper ? upper : sums(now.lower);
    let best: Placement = { text: now, cost: upper[now.split] + lower[rows] - lower[now.split] };
    if (best.cost <= 3 * this.#jump) return best;

    const starts = this.#starts(now, columns);
    const table = starts.map(sums);
    starts.forEach((start, index) => {
      const cost = table[index][rows] + this.#jump;
      if (cost < best.cost) best = { text: wholePage(start, this.#layout), cost };
    });
    for (let split = 1; this.#splits && split < rows; split++) {
      const pair = this.#bestPair(starts, table, split);
      if (pair.cost < best.cost) best = pair;
    }
    return best;
  }

  #starts({ upper, lower }: View, columns: number): number[] {
    const { rows, pitch, textPages } = this.#layout;
    const starts = new Set([...textPages, ...this.#history.textStarts]);
    for (const start of this.#moves ? new Set([upper, lower]) : []) {
      starts
        .add(start + columns)
        .add(start - 1)
        .add(start + 1);
      for (let moved = -(rows >> 1); moved <= rows >> 1; moved++) starts.add(start + moved * pitch);
    }
    return [...starts];
  }

  /** The cheapest lower block, with the cheapest upper block that does not share its RAM, or the other way round. */
  #bestPair(starts: readonly number[], table: readonly Float64Array[], split: number): Placement {
    const { rows, cells } = this.#layout;
    const above = (index: number) => table[index][split];
    const below = (index: number) => table[index][rows] - table[index][split];
    let [bestAbove, bestBelow] = [0, 0];
    for (let index = 1; index < starts.length; index++) {
      if (above(index) < above(bestAbove)) bestAbove = index;
      if (below(index) < below(bestBelow)) bestBelow = index;
    }
    let [upper, lower, least] = [0, 0, Infinity];
    const consider = (first: number, second: number) => {
      const apart = starts[second] > starts[first] || starts[second] + cells <= starts[first];
      if (apart && above(first) + below(second) < least)
        [upper, lower, least] = [first, second, above(first) + below(second)];
    };
    for (let index = 0; index < starts.length; index++) {
      consider(bestAbove, index);
      consider(index, bestBelow);
    }
    return { text: { upper: starts[upper], lower: starts[lower], split }, cost: least + this.#jump + 6 };
  }

  /** Entry n is the price of the first n rows of a page at `start`. */
  #runningSums(codes: Int16Array, start: number, graphics: number): Float64Array {
    const { rows, pitch, cells, regions } = this.#layout;
    const sums = new Float64Array(rows + 1);
    for (let row = 0; row < rows; row++) {
      const from = start + row * pitch;
      const usable =
        (from + pitch <= graphics || from >= graphics + 8 * cells) &&
        regions.some((region) => from >= region.start && from + pitch <= region.end);
      const cost = usable ? this.#rowCost(codes, row * pitch, from) : UNUSABLE;
      sums[row + 1] =
        sums[row] + (usable && cost > 0 ? cost * (1 + K.keep * this.#history.recency(from + (pitch >> 1))) : cost);
    }
    return sums;
  }

  #rowCost(codes: Int16Array, first: number, address: number): number {
    const [ram, { pitch }, open] = [this.#ram, this.#layout, this.#jump + 1];
    let cost = 0;
    for (let column = 0, last = -pitch * 8; column < pitch; column++) {
      const code = codes[first + column];
      if (code === ram[address + column] || code === NONE) continue;
      cost += Math.min(column - last, open);
      last = column;
    }
    return cost;
  }
}
