/**
 * Finds where in RAM the wanted codes are cheapest to have: in place, scrolled, on a page shown before or a spare one.
 *
 * Every candidate start address is priced row by row, so the best pair and split line follow from running sums. Row
 * prices are estimates. Overwriting what was shown lately costs extra, which is what turns spare pages into a cache.
 */
import { NONE } from "./glyph-cache.ts";
import type { Layout } from "./layout.ts";
import type { PageHistory } from "./page-history.ts";
import { visibleBits } from "./tiles.ts";
import { rowAddress, wholePage, type TextView, type View } from "./view.ts";

export interface Placement {
  readonly text: TextView;
  /** In bytes, estimated. */
  readonly cost: number;
}

/** The price of a row that cannot be used. Finite, so that running sums can be subtracted. */
const UNUSABLE = 1e6;

/** Below this price, no search could save as much time as it takes. */
const SMALL_PRICE = 40;
/** The most cells that text is expected to move sideways in a frame. */
const SIDEWAYS = 2;

export class TextPlacer {
  readonly #layout: Layout;
  readonly #ram: Uint16Array;
  readonly #history: PageHistory;
  readonly #jump: number;
  readonly #moves: boolean;
  readonly #pages: boolean;
  readonly #splits: boolean;

  constructor(layout: Layout, ram: Uint16Array, history: PageHistory, jump: number, features: ReadonlySet<string>) {
    this.#layout = layout;
    this.#ram = ram;
    this.#history = history;
    this.#jump = jump;
    this.#splits = features.has("split-screen");
    this.#moves = features.has("scroll") || this.#splits;
    this.#pages = this.#moves || features.has("ram-32k");
  }

  /** The code in each cell of the glass. */
  shownCodes(view: View): Int16Array {
    const { pitch, rows, cells, width } = this.#layout;
    const lastIsHidden = visibleBits(pitch - 1, view.shift, width) === 0;
    const codes = new Int16Array(cells);
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let at = rowAddress(view, row, pitch), end = at + pitch; at < end; at++) codes[cell++] = this.#ram[at];
      if (lastIsHidden) codes[cell - 1] = NONE;
    }
    return codes;
  }

  /** `graphics` is where that layer will be. */
  place(codes: Int16Array, now: View, graphics: number): Placement {
    const { rows } = this.#layout;
    const sums = (start: number, limit = Infinity) => this.#runningSums(codes, start, graphics, limit);
    const upper = sums(now.upper);
    const lower = now.lower === now.upper ? upper : sums(now.lower);
    let best: Placement = { text: now, cost: upper[now.split] + lower[rows] - lower[now.split] };
    if (best.cost < (this.#pages ? SMALL_PRICE : UNUSABLE)) return best;

    const starts = this.#starts(now);
    const table = starts.map((start) => sums(start, this.#splits ? Infinity : best.cost));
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

  #starts({ upper, lower }: View): number[] {
    const { rows, pitch, textPages } = this.#layout;
    const starts = new Set([...textPages, ...this.#history.textStarts]);
    for (const start of this.#moves ? new Set([upper, lower]) : []) {
      for (let moved = -SIDEWAYS; moved <= SIDEWAYS; moved++) starts.add(start + moved);
      for (let moved = -(rows >> 1); moved <= rows >> 1; moved++) starts.add(start + moved * pitch);
    }
    return [...starts];
  }

  /** The cheapest lower block, with the cheapest upper block that does not share its RAM, or the other way round. */
  #bestPair(starts: readonly number[], table: readonly number[][], split: number): Placement {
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

  /** Entry n is the price of the first n rows of a page at `start`. Past `limit`, the rest count as unusable. */
  #runningSums(codes: Int16Array, start: number, graphics: number, limit: number): number[] {
    const { rows, pitch } = this.#layout;
    const sums = [0];
    for (let row = 0, sum = 0, from = start; row < rows; row++, from += pitch) {
      const cost = sum < limit && this.#isFree(from, graphics) ? this.#rowCost(codes, row * pitch, from) : UNUSABLE;
      sum += cost > 0 && cost < UNUSABLE ? cost * this.#history.textWeight(from + (pitch >> 1)) : cost;
      sums.push(sum);
    }
    return sums;
  }

  /** Whether a row of text may lie at an address. */
  #isFree(from: number, graphics: number): boolean {
    const { pitch, cells, regions } = this.#layout;
    if (from + pitch > graphics && from < graphics + 8 * cells) return false;
    for (let i = 0; i < regions.length; i++)
      if (from >= regions[i].start && from + pitch <= regions[i].end) return true;
    return false;
  }

  #rowCost(codes: Int16Array, first: number, address: number): number {
    const ram = this.#ram;
    const { pitch } = this.#layout;
    const open = this.#jump + 1;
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
