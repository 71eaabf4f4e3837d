import { barsInText, inkInText, stillInText, type Aim } from "./aims.ts";
import type { Census } from "./census.ts";
import { K } from "./knobs.ts";
import type { Layout } from "./layout.ts";
import type { PageHistory } from "./page-history.ts";
import { findScrolls, type Scroll } from "./scrolls.ts";
import type { Target } from "./tiles.ts";
import type { Window } from "./view.ts";

/** A way of showing a frame that is worth pricing. */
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
  /** Where the graphics layer is. */
  readonly now: Window;
  readonly census: Census;
  /** The picture was on the glass a short while ago. */
  readonly recurs: boolean;
  /** Nearly every cell has changed, and hardly any two are alike. */
  readonly photo: boolean;
}

const NO_GLYPHS: Aim = { half: () => 0, pull: 1 };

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
  inPlace({ before, target, now, census, photo }: Change): Candidate {
    if (photo) return { window: alignedForRom(target, now), aim: NO_GLYPHS };
    if (before) return this.#resting(target, now, K.pull);
    if (census.reuse >= K.reuse) return this.#resting(target, now, K.pull1);
    return { window: now, aim: { half: barsInText(target, this.#layout), pull: K.pull0 } };
  }

  /** `fit` says how much of the frame a window holds already. */
  *others(change: Change, fit: (window: Window) => number): Generator<Candidate> {
    const { before, target, now, census, recurs } = change;
    if (!before) return;
    const { known, spare } = this.#pages(now, fit);
    if (known) yield this.#resting(target, known, K.pull);
    if (spare)
      yield {
        ...(change.photo ? { window: spare, aim: NO_GLYPHS } : this.#resting(target, spare, K.pull)),
        weight: this.#history.spareWeight(spare),
      };
    if (now.shift !== 0 && !change.photo) yield this.#resting(target, { ...now, shift: 0 }, K.pull);

    for (const scroll of findScrolls(before, target, now, this.#layout, this.#features)) {
      const upkeep =
        recurs || scroll.share > K.share
          ? undefined
          : K.steady * scroll.unexplained + K.steady0 + (scroll.dx % 8 ? K.dots : 0);
      if (upkeep !== undefined && this.#suitsText(scroll, census)) {
        for (const window of spare ? [now, spare] : [now]) {
          yield { ...this.#resting(target, { ...window, shift: 0 }, K.pull1), upkeep: upkeep / K.textGain };
        }
      }
      const window = alignedForRom(target, scroll.window);
      const half = stillInText(before, target, window.shift, this.#layout);
      yield { window, aim: { half, pull: K.pullM }, weight: K.scrollD, upkeep };
    }
  }

  /** Whole cells are moving, and the glyphs can hold them all. */
  #suitsText({ dx, dy }: Scroll, { distinct, reuse }: Census): boolean {
    return dx % 8 === 0 && dy % 8 === 0 && distinct <= this.#glyphSlots && reuse >= K.reuseT;
  }

  #resting(target: Target, wanted: Window, pull: number): Candidate {
    const window = alignedForRom(target, wanted);
    return { window, aim: { half: inkInText(target, window.shift, this.#layout), pull } };
  }

  /** The earlier page that fits best, and the page that has been off the glass longest. */
  #pages(now: Window, fit: (window: Window) => number): { known?: Window; spare?: Window } {
    if (!this.#features.has("ram-32k")) return {};
    const { graphicsPages, cells } = this.#layout;
    const apart = (window: Window) => Math.abs(window.graphics - now.graphics) >= 8 * cells;
    const pages = graphicsPages.map((graphics) => ({ graphics, shift: 0 })).filter(apart);
    const spare = leastBy(pages, (page) => this.#history.spareWeight(page));
    const known = leastBy(this.#history.windows.filter(apart), (window) => -fit(window));
    return { known: known && fit(known) > K.fit ? known : undefined, spare };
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
