/**
 * Plans a frame as a text layer of cached tiles XOR a graphics layer.
 *
 * For each likely place of the graphics layer (where it is, scrolled with the picture, a page shown before, a spare
 * page) the cells are split between the layers and the text layer is placed. The plan that looks cheapest, over this
 * frame and a few more like it, is covered with runs and sent. Small changes try the present place alone. All of this
 * is a heuristic that bets on how screens behave; the picture is exact whichever plan wins. A bet on another place
 * may stake only what has been saved so far against sending every changed cell whole.
 */
import type { BackendSetup, PixelFrame } from "#core";
import { Candidates, type Candidate, type Change } from "./candidates.ts";
import { CellSolver, type Problem, type Solution } from "./cell-solver.ts";
import { commonTiles, isPhoto, takeCensus } from "./census.ts";
import type { Chip } from "./chip.ts";
import { GlyphCache, NONE } from "./glyph-cache.ts";
import type { Layout } from "./layout.ts";
import { PageHistory } from "./page-history.ts";
import { RunCover } from "./run-cover.ts";
import { Sender } from "./sender.ts";
import { TextPlacer } from "./text-placer.ts";
import { Target } from "./tiles.ts";
import { sameWindow, type View } from "./view.ts";

interface Plan {
  readonly solution: Solution;
  readonly view: View;
  /** In bytes, estimated. */
  readonly cost: number;
  /** The cost with the bets on later frames; the lowest wins. */
  readonly score: number;
}

/** A change of more cells than this makes another picture, worth remembering. */
const FEW_CELLS = 16;
/** Only a change of more cells than this can pay for moving the graphics layer. */
const MANY_CELLS = 40;
/** A plan of no more bytes than this ends the search. */
const GOOD_ENOUGH = 60;
/** How many more frames like this one are expected. */
const HORIZON = 3;
/** SCROLL as far as the graphics layer's address. */
const MOVE_BYTES = 6;
/** Where runs along lines take this share of a full frame, mixing in columns costs more time than it saves. */
const CROWDED = 0.8;
/** A cell is quiet after this many frames without a change. */
const QUIET_FRAMES = 3;
/** Values of `Problem.hope`: a glyph also saves undoing a change, which is likely in these two cases. */
const HOPE = { quietCell: 2.5, recurringPicture: 2 };

export class Planner {
  readonly sender: Sender;
  readonly #layout: Layout;
  readonly #chip: Chip;
  readonly #cache: GlyphCache;
  readonly #history: PageHistory;
  readonly #candidates: Candidates;
  readonly #solver: CellSolver;
  readonly #placer: TextPlacer;
  readonly #everyCell: number[];
  readonly #lastChanged: Float64Array;
  readonly #jump: number;
  #frames = 0;
  /** In bytes. */
  #savings = 0;
  #target: Target | undefined;

  constructor(chip: Chip, layout: Layout, { features, costs }: BackendSetup) {
    // Starting a run takes CSRW, an address and MWRITE, and moves the select line four times.
    const jump = (features.has("short-cursor") ? 3 : 4) + (4 * costs.select) / costs.byte;
    const runs = new RunCover(
      chip.ram.length,
      layout.pitch,
      jump,
      features.has("directions"),
      CROWDED * 8 * layout.cells,
    );
    this.#jump = jump;
    this.#layout = layout;
    this.#chip = chip;
    this.#cache = new GlyphCache(layout.glyphs, features.has("tiles") || features.has("glyphs-256"));
    this.#history = new PageHistory(layout, chip.ram.length);
    this.#candidates = new Candidates(layout, features, this.#history, this.#cache.capacity);
    this.#solver = new CellSolver(layout, chip.ram, this.#cache, jump);
    this.#placer = new TextPlacer(layout, chip.ram, this.#history, jump, features);
    this.sender = new Sender(chip, layout, this.#cache, runs);
    this.#everyCell = Array.from({ length: layout.cells }, (_, cell) => cell);
    this.#lastChanged = new Float64Array(layout.cells).fill(-Infinity);
  }

  draw(frame: PixelFrame): void {
    const [before, target, now] = [this.#target, new Target(frame, this.#layout), this.#chip.view];
    const changed = before ? target.changedCells(before, now.shift) : this.#everyCell;
    if (changed.length === 0) return;
    const large = changed.length > FEW_CELLS;
    const recurs = large && this.#history.arrive(target.hash());
    const census = takeCensus(target.tiles(0));
    const photo = isPhoto(before?.tiles(now.shift), target.tiles(now.shift), changed, census);
    const plain = this.#plainCost(changed);
    const budget = plain + Math.max(0, this.#savings);
    const { solution, view } = this.#search({ before, target, changed, now, recurs, census, photo }, budget);
    // For the first picture, the search for columns would run before the engine has compiled it.
    const spent = this.sender.send(solution, target.tiles(view.shift), view, !before);
    if (before) this.#savings += plain - spent;

    for (const [hash, bytes] of solution.regrets) this.#cache.addCredit(hash, bytes);
    this.#cache.see(solution.codes);
    if (large) this.#history.record(now, view);
    if (before) for (const cell of changed) this.#lastChanged[cell] = this.#frames;
    else if (!photo) this.#warmUp(target, solution.codes);
    this.#frames++;
    this.#target = target;
  }

  /** Eight lines for each stretch of changed cells. */
  #plainCost(changed: readonly number[]): number {
    const { pitch } = this.#layout;
    const stretches = changed.filter((cell, index) => changed[index - 1] !== cell - 1 || cell % pitch === 0).length;
    return 8 * (changed.length + stretches * this.#jump);
  }

  #search(change: Change, budget: number): Plan {
    const shown = this.#placer.shownCodes(this.#chip.view);
    const first = this.#candidates.inPlace(change);
    const inPlace = this.#solve(change, first, shown);
    // Before the first picture all of RAM is blank, so no other place is cheaper.
    if (!change.before) return { solution: inPlace, view: this.#chip.view, cost: inPlace.cost, score: inPlace.cost };
    let best = this.#complete(first, inPlace);
    if (best.cost <= GOOD_ENOUGH || change.changed.length <= MANY_CELLS) return best;
    const limit = Math.max(budget, best.cost);
    for (const candidate of this.#candidates.others(change, (window) => this.#solver.fit(change.target, window))) {
      const solution = this.#solve(change, candidate, shown);
      if (solution.cost > limit || score(candidate, solution.cost) >= best.score) continue;
      const plan = this.#complete(candidate, solution);
      if (plan.cost <= limit && plan.score < best.score) best = plan;
      if (best.cost <= GOOD_ENOUGH) break;
    }
    return best;
  }

  #solve(change: Change, { window, aim }: Candidate, shown: Int16Array): Solution {
    const stays = sameWindow(window, change.now);
    const cells = stays ? change.changed : this.#everyCell;
    return this.#solver.solve({ target: change.target, window, aim, cells, shown, hope: this.#hope(change, stays) });
  }

  #complete(candidate: Candidate, solution: Solution): Plan {
    const [now, { window }] = [this.#chip.view, candidate];
    const placement = this.#placer.place(solution.codes, now, window.graphics);
    const cost = solution.cost + placement.cost + (window.graphics === now.graphics ? 0 : MOVE_BYTES);
    return { solution, view: { ...placement.text, ...window }, cost, score: score(candidate, cost) };
  }

  #hope({ photo, recurs }: Change, stays: boolean): Problem["hope"] {
    if (photo || this.#cache.capacity === 0) return () => 0;
    if (recurs) return () => HOPE.recurringPicture;
    return (cell) => (stays && this.#frames - this.#lastChanged[cell] > QUIET_FRAMES ? HOPE.quietCell : 1);
  }

  /** While the glass is still dark, the free glyphs get the first picture's commonest tiles. */
  #warmUp(target: Target, codes: Int16Array): void {
    const spare = this.#cache.spareCodes(codes);
    const tiles = commonTiles(target.tiles(0)).filter(({ top, bottom }) => this.#cache.find(top, bottom) === NONE);
    this.sender.load(
      tiles.slice(0, spare.length).map(({ top, bottom }, index) => ({ code: spare[index], top, bottom })),
    );
  }
}

function score({ weight = 1, upkeep = Infinity }: Candidate, cost: number): number {
  return weight * cost + HORIZON * Math.min(weight * cost, upkeep);
}
