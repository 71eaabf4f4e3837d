/**
 * Chooses fills and copies that need not be exact: a bar under new text, a list that scrolled beside its scroll bar.
 *
 * A brush is a gray level, or a shift with or without inversion. In an area, each brush proposes the rectangle where it
 * does most good. A proposal is taken if the windows around it become cheaper by more than it costs, and the area is
 * searched again; an area with no such proposal is split at its gaps. This is greedy, and limited to a fixed number of
 * trials a frame. No block may spoil more cells than it mends, which rules out a flash for a small change.
 */
import { intersect, type Rect } from "#core";
import { bestBlock, TwoWayMask } from "#diff/blocks";
import { splitAtGaps } from "#diff/clusters";
import { markMismatches, markOthers, type Plane } from "#diff/compare";
import { Mask } from "#diff/mask";
import type { Shift } from "#diff/motion";
import type { WindowSearch } from "#diff/windows";
import type { Block, View } from "../solomon/plan.ts";
import { applyBlock, COLUMNS, legalParts, moved, RAM_ROWS, VISIBLE_ROWS, type BlockCosts } from "./blocks.ts";

export type Brush = { readonly byte: number } | (Shift & { readonly invert: boolean });

interface Tool {
  readonly brush: Brush;
  /** The cells that the brush would get wrong. */
  readonly wrong: TwoWayMask;
  readonly cost: number;
  /** Where it can draw without reading outside RAM. */
  readonly reach: Rect;
}

const RAM: Rect = { x: 0, y: 0, width: COLUMNS, height: RAM_ROWS };
/** A block is tried only if the cells that it mends would cost this many times as much as itself. */
const PROMISING = 2;
/** The most blocks to price in a frame, and in one search of an area. */
const TRIALS = 16;
const TRIALS_PER_SEARCH = 2;
/** Cells around a block whose windows may change with it. */
const MARGIN = 3;

export class LargeBlocks {
  readonly #costs: BlockCosts;
  readonly #search: WindowSearch;
  readonly #dirty = new TwoWayMask(COLUMNS, VISIBLE_ROWS);
  readonly #trial = new Mask(COLUMNS, VISIBLE_ROWS);
  readonly #masks: TwoWayMask[] = [];
  #trials = 0;
  readonly #refused = new Set<string>();

  constructor(costs: BlockCosts, search: WindowSearch) {
    this.#costs = costs;
    this.#search = search;
  }

  /** Applies the blocks to the view as it goes. */
  choose(view: View, wanted: Plane, area: Rect, brushes: readonly Brush[]): Block[] {
    const tools = brushes.map((brush, index) => this.#prepare(brush, index, view, wanted));
    const blocks: Block[] = [];
    this.#dirty.rows.copy(view.dirty);
    this.#dirty.turn();
    this.#trials = TRIALS;
    this.#refused.clear();
    for (const areas = [area]; areas.length > 0 && this.#trials > 0;) {
      const next = this.#dirty.rows.bounds(areas.shift());
      if (!next || this.#dirty.rows.count(next) * this.#costs.cell <= PROMISING * this.#costs.fill) continue;
      const found = this.#findBlock(view, next, tools);
      if (!found) {
        const parts = splitAtGaps(this.#dirty.rows, next);
        if (parts.length > 1) areas.push(...parts);
        continue;
      }
      for (const part of found.parts) {
        applyBlock(view.ram, part);
        this.#dirty.paste(found.tool.wrong, part.rect);
        blocks.push(part);
      }
      for (const tool of tools) if ("dx" in tool.brush) markWrong(tool, view, wanted);
      areas.unshift(next);
    }
    view.dirty.copy(this.#dirty.rows);
    return blocks;
  }

  #prepare(brush: Brush, index: number, view: View, wanted: Plane): Tool {
    const wrong = (this.#masks[index] ??= new TwoWayMask(COLUMNS, VISIBLE_ROWS));
    const { fill, copy, mode } = this.#costs;
    const tool =
      "dx" in brush
        ? { brush, wrong, cost: copy + (brush.invert ? mode : 0), reach: moved(RAM, brush.dx, brush.dy) }
        : { brush, wrong, cost: fill, reach: RAM };
    markWrong(tool, view, wanted);
    return tool;
  }

  #findBlock(view: View, area: Rect, tools: readonly Tool[]): { tool: Tool; parts: Block[] } | undefined {
    const { cell } = this.#costs;
    const changed = this.#dirty.rows.count(area);
    const proposals: { tool: Tool; rect: Rect; score: number; key: string }[] = [];
    tools.forEach((tool, index) => {
      const least = PROMISING * tool.cost;
      if ((changed - this.#dirty.rows.count(area, tool.wrong.rows)) * cell <= least) return;
      const { rect, score } = bestBlock(this.#dirty, tool.wrong, intersect(area, tool.reach));
      const key = `${index} ${rect.x} ${rect.y} ${rect.width} ${rect.height}`;
      if (score * cell > least && !this.#refused.has(key))
        proposals.push({ tool, rect, score: score * cell - tool.cost, key });
    });
    proposals.sort((a, b) => b.score - a.score);
    for (const { tool, rect, key } of proposals.slice(0, TRIALS_PER_SEARCH)) {
      const parts = legalParts(blockOf(tool.brush, rect), view);
      if (this.#gain(tool, rect, parts) > 0) return { tool, parts };
      this.#refused.add(key);
    }
    return undefined;
  }

  #gain({ wrong, cost }: Tool, rect: Rect, parts: readonly Block[]): number {
    if (parts.length === 0) return 0;
    this.#trials--;
    const dirty = this.#dirty.rows;
    const { x, y, width, height } = rect;
    const around = intersect(dirty.area, {
      x: x - MARGIN,
      y: y - MARGIN,
      width: width + 2 * MARGIN,
      height: height + 2 * MARGIN,
    });
    this.#trial.copy(dirty);
    for (const part of parts) this.#trial.paste(wrong.rows, part.rect);
    return this.#search.estimate(dirty, around) - this.#search.estimate(this.#trial, around) - parts.length * cost;
  }
}

function markWrong({ brush, wrong }: Tool, { ram }: View, wanted: Plane): void {
  if ("dx" in brush) markMismatches(wrong.rows, wanted, ram, -brush.dy * COLUMNS - brush.dx, brush.invert ? 0xff : 0);
  else markOthers(wrong.rows, wanted, brush.byte);
  wrong.turn();
}

function blockOf(brush: Brush, rect: Rect): Block {
  return "dx" in brush
    ? { rect, source: moved(rect, -brush.dx, -brush.dy), invert: brush.invert }
    : { rect, byte: brush.byte };
}
