/**
 * Plans frames for the 1-bit chips, whose bytes are columns of eight pixels.
 *
 * The frame is packed as it would lie in RAM at the present start line and, if much has changed, at the start lines
 * that the picture's motion suggests. What differs is priced as page runs and, where the chip has them, as windows. The
 * cheapest is sent. A frame uses one addressing mode throughout, and is planned with no thought for the next.
 */
import type { BackendSetup, Bitmap, CommandWriter, Rect } from "#core";
import { markChanges, Plane } from "#diff/compare";
import { Mask } from "#diff/mask";
import { verticalShifts } from "#diff/motion";
import { packPages } from "#diff/pack";
import type { Span } from "#diff/runs";
import { WindowSearch } from "#diff/windows";
import type { Painter } from "./backend.ts";
import { START_LINE } from "./features.ts";
import { PageWriter } from "./page-runs.ts";
import { scrolledCost, SCROLLS_TRIED, WORTH_SCROLLING } from "./scrolling.ts";
import { windowCosts, WindowWriter, type WindowCommands } from "./window-writer.ts";

export interface PageLayout {
  /** The RAM column at the left edge of the glass. */
  readonly firstColumn: number;
  /** For a chip that has addressing modes: how it enters page mode, and its windows if they may be used. */
  readonly modes?: { enterPages(out: CommandWriter): void; readonly windows?: WindowCommands };
}

interface Candidate {
  readonly startLine: number;
  readonly wanted: Plane;
  readonly dirty: Mask;
  readonly changed: number;
}

type PagePlan = { readonly candidate: Candidate; readonly cost: number } & (
  { readonly runs: Span[] } | { readonly windows: Rect[] }
);

export const COLUMNS = 128;
export const PAGES = 8;
const RAM_ROWS = 8 * PAGES;
const SET_START_LINE = 0x40;

/** A change of addressing mode is charged half of the bytes that it takes to go there and back. */
const MODE_BYTES = 5;

export class PagePainter implements Painter {
  readonly #layout: PageLayout;
  readonly #setup: BackendSetup;
  readonly #pages: PageWriter;
  readonly #windows: { readonly writer: WindowWriter; readonly search: WindowSearch } | undefined;
  readonly #ram = new Plane(COLUMNS, PAGES);
  readonly #packed: Uint8Array;
  readonly #scratch = Array.from({ length: 1 + SCROLLS_TRIED }, () => ({
    wanted: new Plane(COLUMNS, PAGES),
    dirty: new Mask(COLUMNS, PAGES),
  }));
  #shown: Bitmap | undefined;
  #startLine = 0;
  #inPageMode = true;

  constructor(layout: PageLayout, height: number, setup: BackendSetup) {
    const commands = layout.modes?.windows;
    this.#layout = layout;
    this.#setup = setup;
    this.#pages = new PageWriter(layout.firstColumn, setup.costs);
    this.#packed = new Uint8Array((COLUMNS * height) / 8);
    this.#windows = commands && {
      writer: new WindowWriter(commands, PAGES, setup),
      search: new WindowSearch(COLUMNS, PAGES, windowCosts(commands, setup)),
    };
  }

  repaint(out: CommandWriter, bitmap: Bitmap): void {
    packPages((this.#shown = bitmap), this.#packed);
    this.#ram.pixels.set(this.#candidate(0, this.#startLine).wanted.pixels);
    out.command(SET_START_LINE + this.#startLine);
    this.#enterPages(out);
    const pages = Array.from({ length: PAGES }, (_, page) => ({ start: page * COLUMNS, end: (page + 1) * COLUMNS }));
    this.#pages.write(out, pages, this.#ram);
  }

  update(out: CommandWriter, bitmap: Bitmap): void {
    packPages(bitmap, this.#packed);
    const still = this.#candidate(0, this.#startLine);
    if (still.changed === 0) return;
    let best: PagePlan | undefined;
    for (const candidate of [still, ...this.#scrolled(bitmap, still)].sort((a, b) => a.changed - b.changed)) {
      if (best && candidate.changed * this.#setup.costs.byte >= best.cost) break;
      const plan = this.#plan(candidate);
      if (!best || plan.cost < best.cost) best = plan;
    }
    if (best) this.#send(out, best);
    this.#shown = bitmap;
  }

  #scrolled(bitmap: Bitmap, still: Candidate): Candidate[] {
    if (!this.#shown || !this.#setup.features.has(START_LINE.name) || still.changed < WORTH_SCROLLING) return [];
    return verticalShifts(this.#shown, bitmap, { limit: SCROLLS_TRIED }).map(({ dy }, index) =>
      this.#candidate(index + 1, (this.#startLine - dy + RAM_ROWS) % RAM_ROWS),
    );
  }

  /** RAM as it must be to show the packed frame from a start line. Hidden rows keep what they hold. */
  #candidate(slot: number, startLine: number): Candidate {
    const { wanted, dirty } = this.#scratch[slot];
    const { pixels } = wanted;
    const packed = this.#packed;
    const shift = startLine & 7;
    const lowRows = (1 << shift) - 1;
    pixels.set(this.#ram.pixels);
    for (let from = 0; from < packed.length; from++) {
      const at = (from + (startLine >> 3) * COLUMNS) & (PAGES * COLUMNS - 1);
      const below = (at + COLUMNS) & (PAGES * COLUMNS - 1);
      pixels[at] = (pixels[at] & lowRows) | (packed[from] << shift);
      pixels[below] = (pixels[below] & ~lowRows) | (packed[from] >> (8 - shift));
    }
    return { startLine, wanted, dirty, changed: markChanges(dirty, this.#ram, wanted).count() };
  }

  #plan(candidate: Candidate): PagePlan {
    const { byte } = this.#setup.costs;
    const total = (cost: number, inPageMode: boolean) => {
      const sum = cost + (inPageMode === this.#inPageMode ? 0 : MODE_BYTES * byte);
      return candidate.startLine === this.#startLine ? sum : scrolledCost(sum + byte);
    };
    const { runs, cost } = this.#pages.plan(this.#ram, candidate.wanted);
    const paged = { candidate, runs, cost: total(cost, true) };
    const cover = this.#windows?.search.cover(candidate.dirty);
    const windowed = cover && { candidate, windows: cover.windows, cost: total(cover.cost, false) };
    return windowed && windowed.cost < paged.cost ? windowed : paged;
  }

  #send(out: CommandWriter, plan: PagePlan): void {
    const { startLine, wanted, dirty } = plan.candidate;
    const scrolls = startLine !== this.#startLine;
    // On a short glass the rows that come in are still hidden, so they are drawn first.
    const drawsFirst = this.#packed.length < wanted.pixels.length;
    if (scrolls && !drawsFirst) out.command(SET_START_LINE + startLine);
    if ("runs" in plan) {
      if (!this.#inPageMode && plan.runs.length > 0) this.#enterPages(out);
      this.#pages.write(out, plan.runs, wanted);
    } else if (plan.windows.length > 0) {
      if (this.#inPageMode) this.#windows?.writer.restart(out);
      this.#inPageMode = false;
      this.#windows?.writer.write(out, plan.windows, { wanted, dirty, startLine: 0 });
    }
    if (scrolls && drawsFirst) out.command(SET_START_LINE + startLine);
    this.#startLine = startLine;
    this.#ram.pixels.set(wanted.pixels);
  }

  #enterPages(out: CommandWriter): void {
    this.#layout.modes?.enterPages(out);
    this.#pages.forget();
    this.#inPageMode = true;
  }
}
