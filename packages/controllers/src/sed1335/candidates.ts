/** Lists the ways of showing a frame that are worth pricing. Its figures are tuned on menus, charts and read-outs. */
import { barsInText, inkInText, shareInverted, stillInText, type Aim } from "./aims.ts";
import type { Census } from "./census.ts";
import type { Layout } from "./layout.ts";
import type { PageHistory } from "./page-history.ts";
import { findScrolls, type Scroll } from "./scrolls.ts";
import type { Target } from "./tiles.ts";
import type { Window } from "./view.ts";

export interface Candidate {
  readonly window: Window;
  readonly aim: Aim;
  /** Multiplies the price; under 1 for a way that leaves the chip in a more useful state. Default 1. */
  readonly weight?: number;
  /** The bytes that the next such frame would take. Default: as many as this one. */
  readonly upkeep?: number;
}

/** What is known about a frame before any cell is solved. */
export interface Change {
  readonly before: Target | undefined;
  readonly target: Target;
  /** The cells that differ between the two. */
  readonly changed: readonly number[];
  /** Where the graphics layer is. */
  readonly now: Window;
  readonly census: Census;
  /** The picture was on the glass a short while ago. */
  readonly recurs: boolean;
  /** Many cells have changed, and few of them are alike. */
  readonly photo: boolean;
}

/** Values of `Aim.pull`. From 1 up, the aim is followed even where it doubles a cell's price. */
const PULL = { faint: 0.15, gentle: 0.4, firm: 0.7, full: 1, scrolling: 1.2, absolute: 3 };
/** The reuse from which tiles pay: for a list that scrolls by rows, for values that change, for a first picture. */
const REUSE = { list: 1.6, values: 2, first: 2.5 };
/** The share of changed cells that must be inverted, or of changed bytes moved, to expect more of the same. */
const MOSTLY = 0.5;
/** The `fit` under which an earlier page is not the one wanted. */
const LEAST_FIT = 0.3;
const SCROLL_WEIGHT = 0.8;
/** How many times cheaper a step of scrolling is in the text layer than in the graphics layer. */
const TEXT_GAIN = 3;

const NO_GLYPHS: Aim = { half: () => 0, pull: PULL.full };

export class Candidates {
  readonly #layout: Layout;
  readonly #features: ReadonlySet<string>;
  readonly #history: PageHistory;
  readonly #glyphSlots: number;

  constructor(layout: Layout, features: ReadonlySet<string>, history: PageHistory, glyphSlots: number) {
    this.#layout = layout;
    this.#features = features;
    this.#history = history;
    this.#glyphSlots = glyphSlots;
  }

  /** Leaves the graphics layer where it is. The first picture has nothing to undo, so it follows its aim fully. */
  inPlace(change: Change): Candidate {
    const { before, target, changed, now, census, photo } = change;
    const bars = (pull: number) => ({
      window: alignedForRom(target, now),
      aim: { half: barsInText(target, this.#layout), pull },
    });
    if (!before)
      return photo || census.reuse >= REUSE.first ? this.#resting(change, now, PULL.full) : bars(PULL.absolute);
    if (!photo && shareInverted(before, target, changed, this.#layout) > MOSTLY) return bars(PULL.firm);
    return this.#resting(change, now, census.reuse < REUSE.values ? PULL.faint : PULL.gentle);
  }

  /** `fit` says how much of the frame a window holds already. */
  *others(change: Change, fit: (window: Window) => number): Generator<Candidate> {
    const { before, target, now, census, recurs, photo } = change;
    if (!before) return;
    const { known, spare } = this.#pages(now, fit);
    if (known) yield this.#resting(change, known, PULL.gentle);
    if (spare) yield { ...this.#resting(change, spare, PULL.gentle), weight: this.#history.spareWeight(spare) };
    if (now.shift !== 0 && !photo) yield this.#resting(change, { ...now, shift: 0 }, PULL.gentle);

    for (const scroll of findScrolls({ before, after: target, photo }, now, this.#layout, this.#features)) {
      const goesOn = !recurs && scroll.explained >= MOSTLY;
      if (goesOn && this.#suitsText(scroll, census)) {
        for (const { graphics } of spare ? [now, spare] : [now]) {
          yield { ...this.#resting(change, { graphics, shift: 0 }, PULL.full), upkeep: scroll.upkeep / TEXT_GAIN };
        }
      }
      const window = alignedForRom(target, scroll.window);
      const aim = { half: stillInText(before, target, window.shift, this.#layout), pull: PULL.scrolling };
      yield { window, aim, weight: SCROLL_WEIGHT, upkeep: goesOn ? scroll.upkeep : undefined };
    }
  }

  /** Whole cells are moving, and the glyphs can hold them all. */
  #suitsText({ dx, dy }: Scroll, { distinct, reuse }: Census): boolean {
    return dx % 8 === 0 && dy % 8 === 0 && distinct <= this.#glyphSlots && reuse >= REUSE.list;
  }

  /** The graphics layer is expected to stay at `wanted`. */
  #resting({ target, photo }: Change, wanted: Window, pull: number): Candidate {
    const window = alignedForRom(target, wanted);
    return { window, aim: photo ? NO_GLYPHS : { half: inkInText(target, window.shift, this.#layout), pull } };
  }

  /** The earlier page that fits best, and the page that has been off the glass longest. */
  #pages(now: Window, fit: (window: Window) => number): { known?: Window; spare?: Window } {
    if (!this.#features.has("ram-32k")) return {};
    const { graphicsPages, cells } = this.#layout;
    const apart = (window: Window) => Math.abs(window.graphics - now.graphics) >= 8 * cells;
    const pages = graphicsPages.map((graphics) => ({ graphics, shift: 0 })).filter(apart);
    const spare = leastBy(pages, (page) => this.#history.spareWeight(page));
    const known = leastBy(this.#history.windows.filter(apart), (window) => -fit(window));
    return { known: known && fit(known) > LEAST_FIT ? known : undefined, spare };
  }
}

/** ROM letters cannot be drawn off the grid to make up for a shift. */
function alignedForRom(target: Target, window: Window): Window {
  return { graphics: window.graphics, shift: target.romCodes ? 0 : window.shift };
}

function leastBy<T>(items: readonly T[], measure: (item: T) => number): T | undefined {
  const measures = items.map(measure);
  return items[measures.indexOf(Math.min(...measures))];
}
