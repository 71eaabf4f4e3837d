/**
 * Plans with the SSD1325's rectangle and copy commands, in three greedy passes: large blocks that leave something to
 * touch up, exact copies of repeats, and windows for the rest. The second is undone if it does not pay in the end.
 */
import type { BackendSetup, CommandWriter, Rect } from "#core";
import type { Plane } from "#diff/compare";
import { lowestBit, Mask } from "#diff/mask";
import { horizontalShifts, verticalShifts } from "#diff/motion";
import { WindowSearch, type Cover, type WindowCosts } from "#diff/windows";
import type { Accelerator, Block, Plan, View } from "../solomon/plan.ts";
import { blockCosts, BlockWriter, COLUMNS, VISIBLE_ROWS, type BlockCosts } from "./blocks.ts";
import { HiddenCache } from "./cache.ts";
import { COPY, FILL, GLYPH_CACHE, INVERT_COPY } from "./features.ts";
import { LargeBlocks, type Brush } from "./large-blocks.ts";
import { Repeats } from "./repeats.ts";

/** How many gray levels are tried as fills. */
const LEVELS_TRIED = 4;
/** Large copies are sought only in a change that costs as much as this many of them. */
const WORTH_COPYING = 4;
/** The share of a plan's cost that repeats must promise to save before the windows are planned again. */
const LEAST_GAIN = 0.01;

export class Ssd1325Accelerator implements Accelerator {
  readonly #features: ReadonlySet<string>;
  readonly #costs: BlockCosts;
  readonly #writer: BlockWriter;
  readonly #large: LargeBlocks;
  readonly #repeats: Repeats | undefined;
  readonly #cache: HiddenCache | undefined;
  readonly #undo = new Mask(COLUMNS, VISIBLE_ROWS);
  readonly #levelCounts = new Int32Array(16);

  constructor(setup: BackendSetup, windowCosts: WindowCosts) {
    const { features } = setup;
    const rules = {
      plain: features.has(COPY.name),
      inverted: features.has(INVERT_COPY.name),
      hidden: features.has(GLYPH_CACHE.name),
    };
    this.#features = features;
    this.#costs = blockCosts(setup);
    this.#writer = new BlockWriter(setup);
    this.#large = new LargeBlocks(this.#costs, new WindowSearch(COLUMNS, VISIBLE_ROWS, windowCosts));
    if (rules.plain || rules.inverted || rules.hidden) this.#repeats = new Repeats(this.#costs, rules);
    if (rules.hidden) this.#cache = new HiddenCache(this.#costs);
  }

  plan(view: View, wanted: Plane, cover: (view: View) => Cover): Plan {
    const area = view.dirty.bounds();
    const brushes = area ? this.#brushes(view, wanted, area) : [];
    const large = area && brushes.length > 0 ? this.#large.choose(view, wanted, area, brushes) : [];
    const plain = this.#priced(view, large, cover(view), []);
    return this.#withRepeats(plain, wanted, cover) ?? plain;
  }

  adopt(plan: Plan, old: Plane, wanted: Plane): void {
    this.#cache?.adopt(plan, old, wanted);
  }

  write(out: CommandWriter, block: Block, startLine: number): void {
    this.#writer.write(out, block, startLine);
  }

  forget(): void {
    this.#writer.forget();
  }

  #withRepeats(
    { view, before: large, windows, cost }: Plan,
    wanted: Plane,
    cover: (view: View) => Cover,
  ): Plan | undefined {
    const { cell, copy } = this.#costs;
    if (!this.#repeats || windows.every(({ width, height }) => width * height * cell <= copy)) return undefined;
    this.#undo.copy(view.dirty);
    const { before, after, gain } = this.#repeats.choose(view, wanted, windows);
    const plan = gain > LEAST_GAIN * cost ? this.#priced(view, [...large, ...before], cover(view), after) : undefined;
    if (plan && plan.cost < cost) return plan;
    view.dirty.copy(this.#undo);
    return undefined;
  }

  #priced(view: View, before: Block[], { windows, cost }: Cover, after: Block[]): Plan {
    const { fill, copy, mode } = this.#costs;
    let inverting = false;
    for (const block of [...before, ...after]) {
      cost += block.source ? copy + (block.invert === inverting ? 0 : mode) : fill;
      if (block.source) inverting = block.invert;
    }
    return { view, before, windows, after, cost };
  }

  #brushes({ dirty, ram }: View, wanted: Plane, area: Rect): Brush[] {
    const worth = dirty.count(area) * this.#costs.cell;
    if (worth <= this.#costs.fill) return [];
    const brushes: Brush[] = this.#features.has(FILL.name)
      ? this.#commonBytes(dirty, wanted).map((byte) => ({ byte }))
      : [];
    if (worth <= WORTH_COPYING * this.#costs.copy) return brushes;
    if (this.#features.has(INVERT_COPY.name)) brushes.push({ dx: 0, dy: 0, invert: true });
    if (this.#features.has(COPY.name)) {
      const options = { area, limit: 1 };
      for (const { dx, dy } of [...verticalShifts(ram, wanted, options), ...horizontalShifts(ram, wanted, options)]) {
        brushes.push({ dx, dy, invert: false });
      }
    }
    return brushes;
  }

  /** The bytes of two equal pixels that most changed cells want. No source settles the order of unequal ones. */
  #commonBytes({ words }: Mask, { pixels }: Plane): number[] {
    const counts = this.#levelCounts.fill(0);
    for (let index = 0; index < words.length; index++) {
      for (let bits = words[index]; bits !== 0; bits &= bits - 1) {
        const byte = pixels[(index << 5) + lowestBit(bits)];
        if (byte >> 4 === (byte & 15)) counts[byte & 15]++;
      }
    }
    const levels: number[] = [];
    for (let level = 0; level < 16; level++)
      if (counts[level] * this.#costs.cell > this.#costs.fill) levels.push(level);
    return levels
      .sort((a, b) => counts[b] - counts[a])
      .slice(0, LEVELS_TRIED)
      .map((level) => level * 0x11);
  }
}
