/**
 * Plans frames for the 16-gray chips.
 *
 * The frame is compared with RAM from the present start line and, if much has changed, from the start lines that the
 * picture's motion suggests. Each promising view gets a whole plan: the chip's own blocks where it has them, then a
 * cover of windows over what is left. The cheapest plan is sent. The choice among plans is exact, given their
 * estimated costs; the plans themselves are heuristic, and no frame is planned with a thought for the next.
 */
import type { BackendSetup, Bitmap, CommandWriter, Rect } from "#core";
import { markChanges, markMismatches, Plane } from "#diff/compare";
import { Mask } from "#diff/mask";
import { verticalShifts } from "#diff/motion";
import { packRows, type PixelOrder } from "#diff/pack";
import { WindowSearch, type Cover } from "#diff/windows";
import type { Painter } from "./backend.ts";
import { START_LINE } from "./features.ts";
import { cutRows, takeUnseen, type Accelerator, type Block, type Plan, type View } from "./plan.ts";
import { scrolledCost, SCROLLS_TRIED, WORTH_SCROLLING } from "./scrolling.ts";
import { windowCosts, WindowWriter, type WindowCommands } from "./window-writer.ts";

export interface GrayLayout extends WindowCommands {
  /** The rows of RAM, at which the start line wraps. */
  readonly ramRows: number;
  readonly order: PixelOrder;
  startLine(out: CommandWriter, row: number): void;
}

/** Both views are planned only if the scrolled one's rough cost, as a share of the still one's, lies between these. */
const SURELY_BETTER = 0.5;
const SURELY_WORSE = 1;

export class GrayPainter implements Painter {
  readonly #layout: GrayLayout;
  readonly #setup: BackendSetup;
  readonly #accelerator: Accelerator | undefined;
  readonly #writer: WindowWriter;
  readonly #search: WindowSearch;
  /** Row 0 is at the start line. */
  readonly #ram: Plane;
  readonly #wanted: Plane;
  readonly #views: View[];
  /** The cells of `wanted` that a fill is unlikely to draw. */
  readonly #detail: Mask;
  #startLine = 0;

  constructor(
    layout: GrayLayout,
    size: { width: number; height: number },
    setup: BackendSetup,
    accelerator?: Accelerator,
  ) {
    const [rowBytes, columns] = [size.width / 2, size.width / 2 / layout.cellBytes];
    this.#layout = layout;
    this.#setup = setup;
    this.#accelerator = accelerator;
    this.#writer = new WindowWriter(layout, layout.ramRows, setup);
    this.#search = new WindowSearch(columns, size.height, windowCosts(layout, setup));
    this.#ram = new Plane(rowBytes, layout.ramRows);
    this.#wanted = new Plane(rowBytes, size.height);
    this.#detail = new Mask(columns, size.height);
    this.#views = Array.from({ length: 1 + SCROLLS_TRIED }, () => {
      const [ram, dirty] = [new Plane(rowBytes, layout.ramRows), new Mask(columns, size.height)];
      return { scroll: 0, startLine: 0, ram, dirty, cuts: [] };
    });
  }

  repaint(out: CommandWriter, bitmap: Bitmap): void {
    packRows(bitmap, this.#layout.order, this.#ram.pixels);
    this.#accelerator?.forget();
    this.#layout.startLine(out, this.#startLine);
    this.#writer.writeAll(out, this.#ram, this.#startLine);
  }

  update(out: CommandWriter, bitmap: Bitmap): void {
    packRows(bitmap, this.#layout.order, this.#wanted.pixels);
    const still = this.#look(this.#views[0], 0);
    const area = still.dirty.bounds();
    if (!area) return;
    let best: Plan | undefined;
    for (const view of this.#promisingViews(still, area)) {
      const plan = this.#plan(view);
      if (!best || this.#costOf(plan) < this.#costOf(best)) best = plan;
    }
    if (best) this.#send(out, best);
  }

  /** Sets up a view of RAM with the picture moved up by `scroll` rows. */
  #look(view: View, scroll: number): View {
    const { pixels, width, height: ramRows } = this.#ram;
    const { height } = this.#wanted;
    view.scroll = scroll;
    view.startLine = (this.#startLine + scroll) % ramRows;
    view.ram.pixels.set(scroll ? pixels.subarray(scroll * width) : pixels);
    view.cuts = [ramRows - view.startLine];
    if (scroll) view.ram.pixels.set(pixels.subarray(0, scroll * width), (ramRows - scroll) * width);
    if (scroll && ramRows > height) view.cuts = [...view.cuts, height - scroll, ramRows - scroll].sort((a, b) => a - b);
    markChanges(view.dirty, view.ram, this.#wanted);
    return view;
  }

  #promisingViews(still: View, area: Rect): View[] {
    if (!this.#setup.features.has(START_LINE.name) || still.dirty.count(area) < WORTH_SCROLLING) return [still];
    const { cellBytes, ramRows } = this.#layout;
    const bytes = { ...area, x: area.x * cellBytes, width: area.width * cellBytes };
    const shifts = verticalShifts(this.#ram, this.#wanted, { area: bytes, limit: SCROLLS_TRIED });
    if (shifts.length === 0) return [still];
    if (this.#accelerator) markMismatches(this.#detail, this.#wanted, this.#wanted, -1, 0);
    const effortOf = ({ dirty }: View) => dirty.count(dirty.area, this.#accelerator ? this.#detail : dirty);
    const [scrolled] = shifts
      .map(({ dy }, index) => this.#look(this.#views[index + 1], (ramRows - dy) % ramRows))
      .sort((a, b) => effortOf(a) - effortOf(b));
    const ratio = effortOf(scrolled) / effortOf(still);
    return ratio < SURELY_BETTER ? [scrolled] : ratio > SURELY_WORSE ? [still] : [still, scrolled];
  }

  readonly #cover = ({ dirty, cuts }: View): Cover => this.#search.cover(dirty, cutRows(dirty.area, cuts));

  #plan(view: View): Plan {
    if (this.#accelerator) return this.#accelerator.plan(view, this.#wanted, this.#cover);
    const { windows, cost } = this.#cover(view);
    return { view, before: [], windows, after: [], cost };
  }

  #costOf({ view, cost }: Plan): number {
    return view.scroll ? scrolledCost(cost + 2 * this.#setup.costs.byte) : cost;
  }

  #send(out: CommandWriter, plan: Plan): void {
    const { scroll, startLine, ram, dirty } = plan.view;
    const source = { wanted: this.#wanted, dirty, startLine };
    this.#accelerator?.adopt(plan, this.#ram, this.#wanted);
    if (scroll) {
      const unseen = takeUnseen(plan, ({ y }) => (y + scroll) % ram.height >= dirty.height);
      this.#sendBlocks(out, unseen.blocks, startLine);
      this.#writer.write(out, unseen.windows, source, false);
      this.#layout.startLine(out, startLine);
    }
    this.#sendBlocks(out, plan.before, startLine);
    this.#writer.write(out, plan.windows, source);
    this.#sendBlocks(out, plan.after, startLine);
    this.#startLine = startLine;
    this.#ram.pixels.set(ram.pixels);
    this.#ram.pixels.set(this.#wanted.pixels);
  }

  #sendBlocks(out: CommandWriter, blocks: readonly Block[], startLine: number): void {
    for (const block of blocks) {
      this.#accelerator?.write(out, block, startLine);
      // No source says where a block leaves the column pointer, and only a rectangle is known to spare the rows.
      if (block.source) this.#writer.forget();
      else this.#writer.forgetColumns();
    }
  }
}
