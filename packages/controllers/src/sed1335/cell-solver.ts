/**
 * Splits each cell's tile between the layers: glass = glyph XOR graphics.
 *
 * A cell can keep its code, turn blank or solid, or take a cached glyph, and the graphics layer makes up the rest. It
 * can also bid for a glyph that is not cached: the difference from the graphics under it (an overlay, an inverted bar),
 * or its own tile over plain graphics (a letter). Prices are estimates, since runs are chosen later: a heuristic.
 */
import { UNKNOWN } from "./chip.ts";
import { Auction } from "./glyph-auction.ts";
import { NONE, type Glyph, type GlyphCache } from "./glyph-cache.ts";
import { K } from "./knobs.ts";
import type { Layout } from "./layout.ts";
import { countRows, tileRow, visibleBits, type Target } from "./tiles.ts";
import type { Window } from "./view.ts";
import { Writes } from "./writes.ts";

export interface Problem {
  readonly target: Target;
  readonly window: Window;
  /** The cells that may be wrong. */
  readonly cells: readonly number[];
  /** The codes on the glass now. */
  readonly shown: Int16Array;
  /** By cell, what a saving is worth; above 1 where the change will probably be undone. Absent: no new glyphs. */
  readonly hopes?: Float32Array;
}

export interface Solution {
  readonly window: Window;
  /** `NONE` where a cell is off the glass. */
  readonly codes: Int16Array;
  readonly glyphs: readonly Glyph[];
  readonly graphics: Writes;
  /** The estimated bytes for glyphs and graphics. */
  readonly cost: number;
  /** What each glyph that was not bought would have saved, by hash. */
  readonly regrets: ReadonlyMap<number, number>;
}

export class CellSolver {
  readonly #layout: Layout;
  readonly #ram: Uint16Array;
  readonly #cache: GlyphCache;
  /** What a cell's share of starting runs adds to its graphics, and what writing its code costs. */
  readonly #overhead: number;
  readonly #codeCost: number;
  readonly #costs: Float32Array;
  // The cell in hand: its graphics, those rows of them that are unknown, and the bits that reach the glass.
  #top = 0;
  #bottom = 0;
  #unknownTop = 0;
  #unknownBottom = 0;
  #mask = 0;

  constructor(layout: Layout, ram: Uint16Array, cache: GlyphCache, jump: number) {
    this.#layout = layout;
    this.#ram = ram;
    this.#cache = cache;
    this.#overhead = K.rowOverhead * jump;
    this.#codeCost = 1 + K.code * jump;
    this.#costs = new Float32Array(layout.cells);
  }

  solve(problem: Problem): Solution {
    const { window, cells, shown } = problem;
    const codes = shown.slice();
    const auction = new Auction(this.#cache, this.#costs, codes);
    const tiles = problem.target.tiles(window.shift);
    for (const cell of cells) {
      this.#load(cell, window);
      this.#choose(cell, tiles[2 * cell], tiles[2 * cell + 1], problem, codes, auction);
    }
    const { glyphs, regrets } = auction.close(shown);
    const { graphics, cost } = this.#remainder(problem, codes, glyphs);
    return { window, codes, glyphs, graphics, cost: cost + glyphs.length * K.define, regrets };
  }

  /** How many of every third cell would need no graphics written: a quick measure of how well a window fits. */
  fit(target: Target, window: Window): number {
    const tiles = target.tiles(window.shift);
    let count = 0;
    for (let cell = 0; cell < this.#layout.cells; cell += 7) {
      this.#load(cell, window);
      if (this.#unknownTop | this.#unknownBottom) continue;
      const [top, bottom] = [tiles[2 * cell] ^ this.#top, tiles[2 * cell + 1] ^ this.#bottom];
      if (this.#cache.find(top & this.#mask, bottom & this.#mask) !== NONE) count++;
    }
    return count;
  }

  #choose(cell: number, top: number, bottom: number, problem: Problem, codes: Int16Array, auction: Auction): void {
    const [cache, mask, now] = [this.#cache, this.#mask, codes[cell]];
    const rom = problem.target.romCodes?.[cell];
    if (rom || mask === 0) return void (codes[cell] = rom || NONE);
    this.#costs[cell] = cache.knows(now)
      ? this.#price(top ^ cache.tiles[2 * now], bottom ^ cache.tiles[2 * now + 1])
      : Infinity;
    if (this.#costs[cell] === 0) return;

    const hope = problem.hopes?.[cell] ?? 0;
    const code = this.#codeCost;
    auction.offer(
      cell,
      (top ^ this.#top) & mask,
      (bottom ^ this.#bottom) & mask,
      code + this.#price(this.#top, this.#bottom),
      hope,
    );
    if (this.#costs[cell] <= code) return;
    auction.offer(cell, 0, 0, code + this.#price(top, bottom), 0);
    auction.offer(cell, -1, -1, code + this.#price(~top, ~bottom), 0);
    // Plain graphics under a tile make the cell's later changes cheap, so part of clearing them is an investment.
    const [dark, lit] = [this.#price(0, 0), this.#price(-1, -1)];
    if (dark > 0) auction.offer(cell, top & mask, bottom & mask, code + K.tidy * dark, hope && 1);
    if (lit > 0) auction.offer(cell, ~top & mask, ~bottom & mask, code + K.tidy * lit, hope && 1);
  }

  /** The graphics bytes that differ from what the chosen codes leave to them. */
  #remainder({ target, window, cells }: Problem, codes: Int16Array, glyphs: readonly Glyph[]) {
    const { pitch } = this.#layout;
    const tiles = target.tiles(window.shift);
    const shapes = this.#cache.tiles.slice();
    for (const { code, top, bottom } of glyphs) shapes.set([top, bottom], 2 * code);
    const graphics = new Writes();
    let cost = 0;
    for (const cell of cells) {
      const code = codes[cell];
      if (code === NONE) continue;
      const address = this.#load(cell, window);
      const top = tiles[2 * cell] ^ shapes[2 * code];
      const bottom = tiles[2 * cell + 1] ^ shapes[2 * code + 1];
      const wrongTop = ((top ^ this.#top) & this.#mask) | this.#unknownTop;
      const wrongBottom = ((bottom ^ this.#bottom) & this.#mask) | this.#unknownBottom;
      if ((wrongTop | wrongBottom) === 0) continue;
      cost += this.#price(top, bottom);
      for (let row = 0; row < 8; row++) {
        if (tileRow(wrongTop, wrongBottom, row)) graphics.add(address + row * pitch, tileRow(top, bottom, row));
      }
    }
    return { graphics, cost };
  }

  /** What it costs to make the graphics of the cell in hand into a tile. */
  #price(top: number, bottom: number): number {
    const rows =
      countRows(((top ^ this.#top) & this.#mask) | this.#unknownTop) +
      countRows(((bottom ^ this.#bottom) & this.#mask) | this.#unknownBottom);
    return rows === 0 ? 0 : rows + this.#overhead;
  }

  /** Takes a cell in hand, and returns the address of its first row. */
  #load(cell: number, { graphics, shift }: Window): number {
    const { pitch, width } = this.#layout;
    const column = cell % pitch;
    const address = graphics + (cell - column) * 8 + column;
    const ram = this.#ram;
    let [top, bottom, unknownTop, unknownBottom] = [0, 0, 0, 0];
    for (let bits = 0, at = address; bits < 32; bits += 8, at += pitch) {
      const upper = ram[at];
      const lower = ram[at + 4 * pitch];
      top |= (upper & 0xff) << bits;
      bottom |= (lower & 0xff) << bits;
      if (upper === UNKNOWN) unknownTop |= 1 << bits;
      if (lower === UNKNOWN) unknownBottom |= 1 << bits;
    }
    this.#top = top;
    this.#bottom = bottom;
    this.#unknownTop = unknownTop;
    this.#unknownBottom = unknownBottom;
    this.#mask = visibleBits(column, shift, width);
    return address;
  }
}
