/**
 * Splits each cell's tile between the layers: glass = glyph XOR graphics.
 *
 * A wrong cell can keep its code, turn blank or solid, take the glyph that differs from its graphics in just the right
 * way (an overlay, an inverted bar), or take the glyph that the aim suggests; the graphics layer makes up the rest.
 * Glyphs that are not cached go to auction. Prices are estimates, since runs are chosen later: a heuristic.
 */
import type { Aim } from "./aims.ts";
import { UNKNOWN } from "./chip.ts";
import { Auction, GLYPH_BYTES } from "./glyph-auction.ts";
import { NONE, type Glyph, type GlyphCache } from "./glyph-cache.ts";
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

/** How much of starting a run falls to a cell's graphics, and to its code, which has more neighbours to share with. */
const GRAPHICS_SHARE = 0.8;
const CODE_SHARE = 0.25;
/** `fit` looks at one cell in this many; a prime, so that it does not follow a column. */
const SAMPLE_STEP = 7;

export class CellSolver {
  readonly #layout: Layout;
  readonly #ram: Uint16Array;
  readonly #cache: GlyphCache;
  readonly #jump: number;
  readonly #costs: Float32Array;
  // The cell in hand: what its glyph and graphics must still add up to, which rows of its graphics are unknown,
  // the bits that reach the glass, and its aim.
  #top = 0;
  #bottom = 0;
  #unknownTop = 0;
  #unknownBottom = 0;
  #mask = 0;
  #aimTop = 0;
  #aimBottom = 0;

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
    for (const cell of problem.cells) {
      this.#load(cell, tiles, window);
      const rom = target.romCodes?.[cell];
      if (this.#mask === 0) codes[cell] = NONE;
      else if (rom) codes[cell] = rom;
      else if (!this.#choose(cell, problem, auction)) continue;
      if (this.#mask !== 0) cells.push(cell);
    }
    const { glyphs, regrets } = auction.close(shown);
    const shapes = glyphs.length > 0 ? this.#cache.tiles.slice() : this.#cache.tiles;
    for (const { code, top, bottom } of glyphs) shapes.set([top, bottom], 2 * code);
    let graphics = 0;
    for (const cell of cells) {
      this.#load(cell, tiles, window);
      graphics += this.#price(shapes[2 * codes[cell]], shapes[2 * codes[cell] + 1]);
    }
    // One run through the whole layer is always possible.
    const cost = glyphs.length * GLYPH_BYTES + Math.min(graphics, 8 * this.#layout.cells + this.#jump);
    return { codes, cells, glyphs, cost, regrets };
  }

  /** The share of cells that would need no graphics written: a quick measure of how well a window fits. */
  fit(target: Target, window: Window): number {
    const { cells } = this.#layout;
    let count = 0;
    for (let cell = 0; cell < cells; cell += SAMPLE_STEP) {
      this.#load(cell, target.tiles(window.shift), window);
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

    this.#aimTop = aim.half(2 * cell) & this.#mask;
    this.#aimBottom = aim.half(2 * cell + 1) & this.#mask;
    const { pull } = aim;
    const isOnAim = keep < Infinity && tiles[2 * now] === this.#aimTop && tiles[2 * now + 1] === this.#aimBottom;
    // Another glyph would be penalised for at least as many rows as it saves.
    if (isOnAim && pull >= 1) return true;
    const worth = hope(cell);
    this.#costs[cell] = keep === Infinity ? keep : this.#judge(tiles[2 * now], tiles[2 * now + 1], pull);
    const code = 1 + CODE_SHARE * this.#jump;
    auction.offer(cell, this.#top, this.#bottom, code + this.#judge(this.#top, this.#bottom, pull), worth);
    auction.offer(cell, 0, 0, code + this.#judge(0, 0, pull), 0);
    auction.offer(cell, -1, -1, code + this.#judge(-1, -1, pull), 0);
    auction.offer(
      cell,
      this.#aimTop,
      this.#aimBottom,
      code + this.#price(this.#aimTop, this.#aimBottom),
      Math.min(worth, 1),
    );
    return true;
  }

  /** The price under a glyph, and a penalty for missing the aim. */
  #judge(top: number, bottom: number, pull: number): number {
    const miss = this.#priceRows((top ^ this.#aimTop) & this.#mask, (bottom ^ this.#aimBottom) & this.#mask);
    return this.#price(top, bottom) + pull * miss;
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
    return (top | bottom) === 0 ? 0 : countRows(top) + countRows(bottom) + GRAPHICS_SHARE * this.#jump;
  }

  /** Takes a cell in hand. */
  #load(cell: number, tiles: Int32Array, window: Window): void {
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
  }
}
