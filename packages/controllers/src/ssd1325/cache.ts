/**
 * Keeps overwritten parts of the picture in the 16 hidden rows, from where `Repeats` can copy them back.
 *
 * Nobody knows what will return, so saving is a bet, paid from a credit: a small share of every frame's cost, plus what
 * the cache has earned. An entry stays until it has been idle for a while. Replacing the oldest would never hit on
 * a cycle longer than the cache, such as the ten digits of a large clock.
 */
import { intersect, isEmpty, overlaps, union, type Rect } from "#core";
import { clusters } from "#diff/clusters";
import { markChanges, markMismatches, type Plane } from "#diff/compare";
import { Mask } from "#diff/mask";
import type { Copy, Plan } from "../solomon/plan.ts";
import { applyBlock, COLUMNS, isLegal, legalParts, RAM_ROWS, VISIBLE_ROWS, type BlockCosts } from "./blocks.ts";

const HIDDEN: Rect = { x: 0, y: VISIBLE_ROWS, width: COLUMNS, height: RAM_ROWS - VISIBLE_ROWS };
/** Frames after which an unused entry may be replaced. */
const IDLE = 32;
/** The share of a frame's cost that becomes credit. */
const STAKE = 0.005;
/** The most credit, and the credit at first, in copies. */
const PURSE = 8;
/** A part is saved only if sending its detail would cost this many copies. */
const WORTH = 3;
/** Changes this many cells apart are saved separately. */
const GAP = 3;

export class HiddenCache {
  readonly #costs: BlockCosts;
  #entries: { readonly rect: Rect; used: number }[] = [];
  #frame = 0;
  #credit: number;
  /** Visible cells that came by copy, and so have a twin somewhere. */
  readonly #copied = new Mask(COLUMNS, VISIBLE_ROWS);
  readonly #lost = new Mask(COLUMNS, VISIBLE_ROWS);
  readonly #detail = new Mask(COLUMNS, VISIBLE_ROWS);

  constructor(costs: BlockCosts) {
    this.#costs = costs;
    this.#credit = PURSE * costs.copy;
  }

  /** Notes what a plan reads from the cache, and puts saves in front of it. */
  adopt(plan: Plan, old: Plane, wanted: Plane): void {
    const copies = [...plan.before, ...plan.after].filter((block) => block.source !== undefined);
    this.#frame++;
    this.#credit = Math.min(PURSE * this.#costs.copy, this.#credit + STAKE * plan.cost + this.#earnings(copies));
    if (plan.view.scroll) {
      this.#entries = [];
      this.#copied.words.fill(0);
      return;
    }
    if (this.#credit >= this.#costs.copy && this.#mayLoseEnough(plan)) {
      this.#findLosses(copies, old, wanted);
      this.#save(plan, copies, old);
    }
    for (const window of plan.windows) this.#copied.fill(window, false);
    for (const { rect, source } of copies) this.#copied.fill(rect, source.y >= VISIBLE_ROWS);
  }

  #earnings(copies: readonly Copy[]): number {
    let earned = 0;
    for (const { source } of copies) {
      if (!overlaps(source, HIDDEN)) continue;
      earned += source.width * source.height * this.#costs.cell - this.#costs.copy;
      for (const entry of this.#entries) if (overlaps(entry.rect, source)) entry.used = this.#frame;
    }
    return earned;
  }

  /** Whatever changes lies within the box around a plan's work, so a small plan needs no closer look. */
  #mayLoseEnough({ before, windows, after }: Plan): boolean {
    const blocks = [...before, ...after].map(({ rect }) => rect);
    const { width, height } = [...windows, ...blocks].reduce(union, { x: 0, y: 0, width: 0, height: 0 });
    return width * height * this.#costs.cell >= WORTH * this.#costs.copy;
  }

  /** Marks the cells that change and that will be nowhere else. */
  #findLosses(copies: readonly Copy[], old: Plane, wanted: Plane): void {
    const lost = markChanges(this.#lost, old, wanted);
    for (let index = 0; index < lost.words.length; index++) lost.words[index] &= ~this.#copied.words[index];
    for (const { source, rect } of copies) {
      // A large move keeps its picture, and what it overwrites belongs to the same stream.
      if (overlaps(source, rect)) lost.fill(rect, false);
    }
    markMismatches(this.#detail, old, old, -1, 0);
  }

  #save(plan: Plan, copies: readonly Copy[], old: Plane): void {
    const { cell, copy } = this.#costs;
    const parts = clusters(this.#lost, this.#lost.area, GAP)
      .map((rect) => ({ rect, detail: this.#detail.count(rect) }))
      .filter(({ detail }) => detail * cell >= WORTH * copy)
      .sort((a, b) => b.detail - a.detail);
    for (const { rect } of parts) {
      for (let top = rect.y; top < rect.y + rect.height && this.#credit >= copy;) {
        const slot = this.#findSlot(rect.width, rect.y + rect.height - top, copies);
        if (!slot) break;
        const source = { x: rect.x, y: top, width: slot.width, height: slot.height };
        top += slot.height;
        if (this.#detail.count(source) * cell < WORTH * copy) continue;
        this.#entries = [
          ...this.#entries.filter((entry) => !overlaps(entry.rect, slot)),
          { rect: slot, used: this.#frame },
        ];
        for (const part of legalParts({ rect: slot, source, invert: false }, plan.view)) {
          applyBlock(plan.view.ram, part, old.pixels);
          plan.before.unshift(part);
          this.#credit -= copy;
        }
      }
    }
  }

  /** The place that holds most of a part, clear of entries in use and of whatever this frame reads. */
  #findSlot(width: number, height: number, copies: readonly Copy[]): Rect | undefined {
    const taken = this.#entries.filter(({ used }) => this.#frame - used <= IDLE).map(({ rect }) => rect);
    for (const { source } of copies) if (overlaps(source, HIDDEN)) taken.push(source);
    let best: Rect | undefined;
    for (const x of new Set([0, ...taken.map((rect) => rect.x + rect.width)])) {
      for (const y of new Set([HIDDEN.y, ...taken.map((rect) => rect.y + rect.height)])) {
        let slot = intersect(HIDDEN, { x, y, width, height });
        for (const rect of taken) if (!isEmpty(slot) && overlaps(rect, slot)) slot = clearOf(slot, rect);
        if (isLegal(slot) && (!best || slot.width * slot.height > best.width * best.height)) best = slot;
      }
    }
    return best;
  }
}

/** The larger part of a slot that keeps its corner and avoids an obstacle. */
function clearOf({ x, y, width, height }: Rect, obstacle: Rect): Rect {
  const [narrow, short] = [Math.max(0, obstacle.x - x), Math.max(0, obstacle.y - y)];
  return narrow * height >= width * short ? { x, y, width: narrow, height } : { x, y, width, height: short };
}
