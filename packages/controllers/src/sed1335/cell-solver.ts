/**
 * Splits each cell's tile between the layers: glass = glyph XOR graphics.
 *
 * A wrong cell can keep its code, turn blank or solid, take the glyph that differs from its graphics in just the right
 * way (an overlay, an inverted bar), or take the glyph that the aim suggests; the graphics layer makes up the rest.
 * Glyphs that are not cached go to auction. Prices are estimates, since runs are chosen later: a heuristic.
 */
import type { Aim } from "./aims.ts";
import { UNKNOWN } from "./chip.ts";
import { Auction } from "./glyph-auction.ts";
import { NONE, type Glyph, type GlyphCache } from "./glyph-cache.ts";
import { K } from "./knobs.ts";
import type { Layout } from "./layout.ts";
import { countRows, visibleBits, type Target } from "./tiles.ts";
import { cellAddress, type Window } from "./view.ts";

export interface Problem {
  readonly target: Target;
  readonly window: Window;
  readonly aim: Aim;
  /** The cells that may be wrong, ascending. */
  readonly cells: readonly number[];
  /** The codes on the glass now. */
  readonly shown: Int16Array;
  /** What a cell's saving from a new glyph is worth: 0 to buy none, above 1 where the change will likely be undone. */
  readonly hope: (cell: number) => number;
}

export interface Solution {
  /** `NONE` where a cell is off the glass. */
  readonly codes: Int16Array;
  /** The cells whose graphics may need writing. */
  readonly cells: readonly number[];
  readonly glyphs: readonly Glyph[];
  /** The estimated bytes for glyphs and graphics. */
  readonly cost: number;
  /** What each glyph that was not bought would have saved, by hash. */
  readonly regrets: ReadonlyMap<number, number>;
}

/** `fit` looks at one cell in this many; a prime, so that it does not follow a column. */
const SAMPLE_STEP = 7;

export class CellSolver {
  readonly #layout: Layout;
  readonly #ram: Uint16Array;
  readonly #cache: GlyphCache;
  readonly #jump: number;
  readonly #costs: Float32Array;
  // The cell in hand: what its glyph and graphics must still add up to, which rows of its graphics are unknown,
  // the bits that reach the glass, and its share of starting runs.
  #top = 0;
  #bottom = 0;
  #unknownTop = 0;
  #unknownBottom = 0;
  #mask = 0;
  #overhead = 0;

  constructor(layout: Layout, ram: Uint16Array, cache: GlyphCache, jump: number) {
    this.#layout = layout;
    this.#ram = ram;
    this.#cache = cache;
    this.#jump = jump;
    this.#costs = new Float32Array(layout.cells);
  }

  solve(problem: Problem): Solution {
    const { target, window, shown } = problem;
    const codes = shown.slice();
    const auction = new Auction(this.#cache, this.#costs, codes);
    const tiles = target.tiles(window.shift);
    const cells: number[] = [];
    const wrong = new Uint8Array(this.#layout.cells + this.#layout.pitch);
    for (const cell of problem.cells) {
      this.#load(cell, tiles, window, wrong[cell]);
      const rom = target.romCodes?.[cell];
      if (this.#mask === 0) codes[cell] = NONE;
      else if (rom) codes[cell] = rom;
      else if (!this.#choose(cell, problem, auction)) continue;
      if (this.#mask !== 0) cells.push(cell);
      wrong[cell + this.#layout.pitch] = 1;
    }
    const { glyphs, regrets } = auction.close(shown);
    const shapes = glyphs.length > 0 ? this.#cache.tiles.slice() : this.#cache.tiles;
    for (const { code, top, bottom } of glyphs) shapes.set([top, bottom], 2 * code);
    let cost = glyphs.length * K.define;
    for (const cell of cells) {
      this.#load(cell, tiles, window, wrong[cell]);
      cost += this.#price(shapes[2 * codes[cell]], shapes[2 * codes[cell] + 1]);
    }
    return { codes, cells, glyphs, cost, regrets };
  }

  /** The share of cells that would need no graphics written: a quick measure of how well a window fits. */
  fit(target: Target, window: Window): number {
    const { cells } = this.#layout;
    let count = 0;
    for (let cell = 0; cell < cells; cell += SAMPLE_STEP) {
      this.#load(cell, target.tiles(window.shift), window, 0);
      if ((this.#unknownTop | this.#unknownBottom) === 0 && this.#cache.find(this.#top, this.#bottom) !== NONE) count++;
    }
    return (SAMPLE_STEP * count) / cells;
  }

  /** Weighs the options of the cell in hand. Returns false if it is right as it is. */
  #choose(cell: number, { shown, aim, hope }: Problem, auction: Auction): boolean {
    const { tiles } = this.#cache;
    const now = shown[cell];
    const keep = this.#cache.knows(now) ? this.#price(tiles[2 * now], tiles[2 * now + 1]) : Infinity;
    if (keep === 0) return false;

    const top = aim.half(2 * cell) & this.#mask;
    const bottom = aim.half(2 * cell + 1) & this.#mask;
    const miss = (a: number, b: number) =>
      aim.pull * this.#priceRows((a ^ top) & this.#mask, (b ^ bottom) & this.#mask);
    const offer = (a: number, b: number, worth: number) =>
      auction.offer(cell, a, b, 1 + K.code * this.#jump + this.#price(a, b) + miss(a, b), worth);
    const worth = hope(cell);
    this.#costs[cell] = keep === Infinity ? keep : keep + miss(tiles[2 * now], tiles[2 * now + 1]);
    offer(this.#top, this.#bottom, worth);
    offer(0, 0, 0);
    offer(-1, -1, 0);
    offer(top, bottom, Math.min(worth, 1));
    return true;
  }

  /** What the graphics of the cell in hand cost under a glyph. */
  #price(top: number, bottom: number): number {
    const mask = this.#mask;
    return this.#priceRows(
      ((top ^ this.#top) & mask) | this.#unknownTop,
      ((bottom ^ this.#bottom) & mask) | this.#unknownBottom,
    );
  }

  #priceRows(top: number, bottom: number): number {
    return (top | bottom) === 0 ? 0 : countRows(top) + countRows(bottom) + this.#overhead;
  }

  /** Takes a cell in hand. Under another wrong cell, it can often join that one's run. */
  #load(cell: number, tiles: Int32Array, window: Window, underWrong: number): void {
    const { pitch, width } = this.#layout;
    const ram = this.#ram;
    let top = tiles[2 * cell];
    let bottom = tiles[2 * cell + 1];
    let unknownTop = 0;
    let unknownBottom = 0;
    for (let bits = 0, at = cellAddress(window, cell, pitch); bits < 32; bits += 8, at += pitch) {
      const upper = ram[at];
      const lower = ram[at + 4 * pitch];
      top ^= (upper & 0xff) << bits;
      bottom ^= (lower & 0xff) << bits;
      if (upper === UNKNOWN) unknownTop |= 1 << bits;
      if (lower === UNKNOWN) unknownBottom |= 1 << bits;
    }
    const mask = (this.#mask = visibleBits(cell % pitch, window.shift, width));
    this.#top = top & mask;
    this.#bottom = bottom & mask;
    this.#unknownTop = unknownTop;
    this.#unknownBottom = unknownBottom;
    this.#overhead = (underWrong ? K.under : K.rowOverhead) * this.#jump;
  }
}
