/**
 * Copies glyphs and other small things that the chip already holds, much as LZ77 does with text.
 *
 * Every patch of 2x4 bytes in RAM that is not flat goes into a hash table. Going through the changed cells from the
 * top, each patch of the new picture is looked up, and a match is grown into the largest exact rectangle. It is taken
 * if it replaces more window bytes than it costs. A patch with no match joins the table itself, so that its later
 * repeats can be copied once the windows have drawn it. This is greedy, and gives up early on a photo.
 */
import { overlaps, type Rect } from "#core";
import type { Plane } from "#diff/compare";
import { lowestBit, Mask } from "#diff/mask";
import type { Block, Copy, View } from "../solomon/plan.ts";
import { applyBlock, COLUMNS, legalParts, moved, VISIBLE_ROWS, type BlockCosts } from "./blocks.ts";
import { growMatch, NEW_PICTURE, PATCH_HEIGHT, PATCH_WIDTH, PatchTable } from "./patches.ts";

/** Which copies may be used. */
export interface RepeatRules {
  readonly plain: boolean;
  readonly inverted: boolean;
  readonly hidden: boolean;
}

interface Match {
  readonly copy: Copy;
  /** Its source is the new picture, so it must follow the windows. */
  readonly late: boolean;
  readonly gain: number;
}

export interface ChosenRepeats {
  readonly before: Block[];
  readonly after: Block[];
  /** An estimate of the cost that they save. */
  gain: number;
}

/** The most places to try for one patch. */
const MATCHES_TRIED = 6;
/** The search ends when the matches that it has grown add up to this many cells, or after this many misses. */
const MOST_EFFORT = 100_000;
const MOST_MISSES = 80;
/** One patch is tried for this many cells of a copy's price: a copy that pays holds many patches. */
const CELLS_PER_LOOK = 8;
/** After this many misses the search moves twice as fast, and so on. */
const PATIENCE = 8;
/** What a copy adds to the windows by making a hole in one, in cells. */
const HOLE = 1;

export class Repeats {
  readonly #costs: BlockCosts;
  readonly #rules: RepeatRules;
  readonly #table = new PatchTable();
  /** The cells that windows would send. */
  readonly #paid = new Mask(COLUMNS, VISIBLE_ROWS);
  /** The cells that late copies read. */
  readonly #pinned = new Mask(COLUMNS, VISIBLE_ROWS);
  readonly #spare = new Mask(COLUMNS, VISIBLE_ROWS);
  #effort = 0;

  constructor(costs: BlockCosts, rules: RepeatRules) {
    this.#costs = costs;
    this.#rules = rules;
  }

  /** Takes the copied cells out of `view.dirty`. `windows` is the cover that would be sent without copies. */
  choose(view: View, wanted: Plane, windows: readonly Rect[]): ChosenRepeats {
    const chosen: ChosenRepeats = { before: [], after: [], gain: 0 };
    const { words } = view.dirty;
    const anywhere = this.#rules.plain || this.#rules.inverted;
    const stride = this.#costs.copy / this.#costs.cell / CELLS_PER_LOOK;
    let misses = 0;
    let skip = 0;
    this.#reset(windows);
    this.#table.index(view.ram, anywhere ? 0 : VISIBLE_ROWS, this.#rules.hidden ? view.ram.height : VISIBLE_ROWS);
    for (let index = 0; index < words.length && this.#effort < MOST_EFFORT && misses < MOST_MISSES; index++) {
      for (let left = words[index]; left !== 0; left &= (left - 1) & words[index]) {
        const x = Math.min(((index & 1) << 5) + lowestBit(left), COLUMNS - PATCH_WIDTH);
        const at = Math.min(index >> 1, VISIBLE_ROWS - PATCH_HEIGHT) * COLUMNS + x;
        if (!this.#table.load(wanted, at)) continue;
        let match: Match | undefined;
        if (--skip <= 0) {
          match = this.#bestMatch(view, wanted, at);
          misses = match ? misses >> 1 : misses + 1;
          skip = stride * (1 + misses / PATIENCE);
        }
        if (match) this.#take(match, view, chosen);
        else if (anywhere) this.#table.add(NEW_PICTURE + at);
      }
    }
    return chosen;
  }

  #reset(windows: readonly Rect[]): void {
    this.#effort = 0;
    this.#pinned.words.fill(0);
    this.#paid.words.fill(0);
    for (const window of windows) this.#paid.fill(window, true);
  }

  /** The best copy for the loaded patch, which lies at address `at`. */
  #bestMatch(view: View, wanted: Plane, at: number): Match | undefined {
    let best: Match | undefined;
    for (let flip = 0; flip <= (this.#rules.inverted ? 0xff : 0); flip += 0xff) {
      let place = this.#table.first(flip);
      for (let tries = 0; place >= 0 && tries < MATCHES_TRIED; tries++, place = this.#table.next(place)) {
        const match = this.#matchAt(view, wanted, at, place, flip);
        if (match && match.gain > (best?.gain ?? 0)) best = match;
      }
    }
    return best;
  }

  #matchAt({ ram }: View, wanted: Plane, at: number, place: number, flip: number): Match | undefined {
    const late = place >= NEW_PICTURE;
    const from = late ? place - NEW_PICTURE : place;
    if (!flip && !this.#rules.plain && from < VISIBLE_ROWS * COLUMNS) return undefined;
    const { pixels: source, height: rows } = late ? wanted : ram;
    const grown = growMatch({ wanted: wanted.pixels, at, source, from, rows, flip }, this.#paid);
    if (!grown) return undefined;
    this.#effort += grown.width * grown.height;
    const { cell, copy, mode } = this.#costs;
    const gain = (this.#paid.count(grown) - HOLE) * cell - copy - (flip ? mode : 0);
    const rect = gain > 0 && this.#paid.bounds(grown);
    if (!rect) return undefined;
    const origin = moved(
      rect,
      (from % COLUMNS) - (at % COLUMNS),
      Math.floor(from / COLUMNS) - Math.floor(at / COLUMNS),
    );
    if (late && overlaps(origin, rect)) return undefined;
    return { copy: { rect, source: origin, invert: flip !== 0 }, late, gain };
  }

  #take({ copy, late, gain }: Match, view: View, chosen: ChosenRepeats): void {
    chosen.gain += gain;
    for (const part of legalParts(copy, view)) {
      (late ? chosen.after : chosen.before).push(part);
      this.#paid.fill(part.rect, false);
      if (late) {
        // What an earlier late copy reads must be drawn by the windows, even though this one will draw it again.
        if (part.source) this.#pinned.fill(part.source, true);
        view.dirty.paste(this.#spare.copy(view.dirty).keep(this.#pinned), part.rect);
      } else {
        applyBlock(view.ram, part);
        view.dirty.fill(part.rect, false);
      }
    }
  }
}
