/**
 * Copies glyphs and other small things that the chip already holds, much as LZ77 does with text.
 *
 * Every patch of 2x4 bytes in RAM that is not flat goes into a hash table. Going through the changed cells from the
 * top, each patch of the new picture is looked up, and a match is grown into the largest exact rectangle. It is taken
 * if it replaces more window bytes than it costs. A patch with no match joins the table itself, so that its later
 * repeats can be copied once the windows have drawn it. This is greedy.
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

const MATCHES_TRIED = 6;
const CELLS_PER_LOOK = 8;
/** After this many misses the search moves twice as fast, and so on, which makes it quick to give up on a photo. */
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

  constructor(costs: BlockCosts, rules: RepeatRules) {
    this.#costs = costs;
    this.#rules = rules;
  }

  /** Takes the copied cells out of `view.dirty`. `windows` is the cover that would be sent without copies. */
  choose(view: View, wanted: Plane, windows: readonly Rect[]): { before: Block[]; after: Block[] } {
    const chosen = { before: [] as Block[], after: [] as Block[] };
    const { words } = view.dirty;
    const anywhere = this.#rules.plain || this.#rules.inverted;
    // A copy that pays holds many patches, so the dearer copies are, the fewer patches need be tried.
    const stride = this.#costs.copy / this.#costs.cell / CELLS_PER_LOOK;
    let [misses, skip] = [0, 0];
    this.#paid.words.fill(0);
    this.#pinned.words.fill(0);
    for (const window of windows) this.#paid.fill(window, true);
    this.#table.index(view.ram, anywhere ? 0 : VISIBLE_ROWS, this.#rules.hidden ? view.ram.height : VISIBLE_ROWS);
    for (let index = 0; index < words.length; index++) {
      for (let left = words[index]; left !== 0; left &= (left - 1) & words[index]) {
        const x = Math.min(((index & 1) << 5) + lowestBit(left), COLUMNS - PATCH_WIDTH);
        const y = Math.min(index >> 1, VISIBLE_ROWS - PATCH_HEIGHT);
        if (!this.#table.load(wanted, y * COLUMNS + x)) continue;
        let match: Match | undefined;
        if (--skip <= 0) {
          match = this.#bestMatch(view, wanted, x, y);
          misses = match ? misses >> 1 : misses + 1;
          skip = stride * (1 + misses / PATIENCE);
        }
        if (match) this.#take(match, view, match.late ? chosen.after : chosen.before);
        else if (anywhere) this.#table.add(NEW_PICTURE + y * COLUMNS + x);
      }
    }
    return chosen;
  }

  #bestMatch(view: View, wanted: Plane, x: number, y: number): Match | undefined {
    const at = y * COLUMNS + x;
    const { cell, copy, mode } = this.#costs;
    let best: Match | undefined;
    for (let flip = 0; flip <= (this.#rules.inverted ? 0xff : 0); flip += 0xff) {
      for (
        let place = this.#table.first(flip), tries = MATCHES_TRIED;
        place >= 0 && tries > 0;
        place = this.#table.next(place), tries--
      ) {
        const late = place >= NEW_PICTURE;
        const from = late ? place - NEW_PICTURE : place;
        const hidden = from >= VISIBLE_ROWS * COLUMNS;
        if (!flip && !hidden && !this.#rules.plain) continue;
        const source = late ? wanted : view.ram;
        const rows = late || !(hidden || this.#rules.hidden) ? VISIBLE_ROWS : source.height;
        const grown = growMatch({ wanted: wanted.pixels, at, source: source.pixels, from, rows, flip }, this.#paid);
        if (!grown) continue;
        const gain = (this.#paid.count(grown) - HOLE) * cell - copy - (flip ? mode : 0);
        if (gain <= (best?.gain ?? 0)) continue;
        const rect = this.#paid.bounds(grown) ?? grown;
        const origin = moved(rect, (from % COLUMNS) - x, Math.floor(from / COLUMNS) - y);
        if (late && overlaps(origin, rect)) continue;
        best = { copy: { rect, source: origin, invert: flip !== 0 }, late, gain };
      }
    }
    return best;
  }

  #take({ copy, late }: Match, view: View, into: Block[]): void {
    for (const part of legalParts(copy, view)) {
      into.push(part);
      this.#paid.fill(part.rect, false);
      if (!late) {
        applyBlock(view.ram, part);
        view.dirty.fill(part.rect, false);
        continue;
      }
      // What an earlier late copy reads must be drawn by the windows, even though this one will draw it again.
      if (part.source) this.#pinned.fill(part.source, true);
      const spare = this.#spare;
      spare.words.forEach((_, index) => (spare.words[index] = view.dirty.words[index] & this.#pinned.words[index]));
      view.dirty.paste(spare, part.rect);
    }
  }
}
