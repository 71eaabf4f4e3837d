/**
 * Plans a frame as a text layer of cached tiles XOR a graphics layer.
 *
 * For each likely place of the graphics layer (where it is, scrolled with the picture, a page shown before, a spare
 * page) the cells are split between the layers and the text layer is placed. The plan that looks cheapest, over this
 * frame and a few more like it, is covered with runs and sent. Small changes try the present place alone. All of this
 * is a heuristic that bets on how screens behave; the picture is exact whichever plan wins.
 */
import type { BackendSetup, PixelFrame } from "#core";
import { Candidates, type Candidate, type Change } from "./candidates.ts";
import { CellSolver, type Problem, type Solution } from "./cell-solver.ts";
import { commonTiles, takeCensus } from "./census.ts";
import type { Chip } from "./chip.ts";
import { GlyphCache, NONE } from "./glyph-cache.ts";
import { K } from "./knobs.ts";
import type { Layout } from "./layout.ts";
import { PageHistory } from "./page-history.ts";
import { RunCover } from "./run-cover.ts";
import { Sender } from "./sender.ts";
import { TextPlacer } from "./text-placer.ts";
import { Target, visibleBits } from "./tiles.ts";
import { rowAddress, sameWindow, type View, type Window } from "./view.ts";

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
/** SCROLL as far as the graphics layer's address. */
const MOVE_BYTES = 6;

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
  #frames = 0;
  #target: Target | undefined;

  constructor(chip: Chip, layout: Layout, { features, costs }: BackendSetup) {
    // Starting a run takes CSRW, an address and MWRITE, and moves the select line four times.
    const jump = (features.has("short-cursor") ? 3 : 4) + (4 * costs.select) / costs.byte;
    this.#layout = layout;
    this.#chip = chip;
    this.#cache = new GlyphCache(layout.glyphs, features.has("tiles") || features.has("glyphs-256"));
    this.#history = new PageHistory(layout, chip.ram.length);
    this.#candidates = new Candidates(layout, features, this.#history, this.#cache.capacity);
    this.#solver = new CellSolver(layout, chip.ram, this.#cache, jump);
    this.#placer = new TextPlacer(layout, chip.ram, this.#history, jump, features);
    this.sender = new Sender(
      chip,
      layout,
      this.#cache,
      new RunCover(chip.ram.length, layout.pitch, jump, features.has("directions")),
    );
    this.#everyCell = Array.from({ length: layout.cells }, (_, cell) => cell);
    this.#lastChanged = new Float64Array(layout.cells).fill(-Infinity);
  }

  loadFixedGlyphs(): void {
    this.sender.load(this.#cache.fixed());
  }

  draw(frame: PixelFrame): void {
    const [before, target, now] = [this.#target, new Target(frame, this.#layout), this.#chip.view];
    const changed = before ? target.changedCells(before, now.shift) : this.#everyCell;
    if (changed.length === 0) return;
    const large = changed.length > FEW_CELLS;
    const recurs = large && this.#history.arrive(target.hash());
    const census = takeCensus(target.tiles(0));
    const photo =
      changed.length > 0.75 * this.#layout.cells && census.distinct > this.#layout.cells / 2 && census.reuse < K.photo;
    const { solution, view } = this.#search({ before, target, now, recurs, census, photo }, changed);
    this.sender.send(solution, target.tiles(view.shift), view);

    for (const [hash, bytes] of solution.regrets) this.#cache.addCredit(hash, bytes);
    this.#cache.see(solution.codes);
    if (large) this.#history.record(now, view);
    if (before) for (const cell of changed) this.#lastChanged[cell] = this.#frames;
    else this.#warmUp(target, solution.codes);
    this.#frames++;
    this.#target = target;
  }

  #search(change: Change, changed: readonly number[]): Plan {
    const { target, now } = change;
    const shown = this.#shownCodes();
    let best: Plan | undefined;
    const consider = (candidate: Candidate): Plan => {
      const { window, aim } = candidate;
      const stays = sameWindow(window, now);
      const hope = this.#hope(change, stays);
      const solution = this.#solver.solve({
        target,
        window,
        aim,
        shown,
        hope,
        cells: stays ? changed : this.#everyCell,
      });
      if (best && score(candidate, solution.cost) >= best.score) return best;
      const plan = this.#complete(candidate, solution);
      return best && best.score <= plan.score ? best : plan;
    };
    best = consider(this.#candidates.inPlace(change));
    if (best.cost > K.search) {
      for (const candidate of this.#candidates.others(change, (window: Window) => this.#solver.fit(target, window))) {
        best = consider(candidate);
        if (best.cost <= K.search) break;
      }
    }
    K.log?.(best);
    return best;
  }

  #complete(candidate: Candidate, solution: Solution): Plan {
    const [now, { window }] = [this.#chip.view, candidate];
    const placement = this.#placer.place(solution.codes, now, window.graphics);
    const cost = solution.cost + placement.cost + (window.graphics === now.graphics ? 0 : MOVE_BYTES);
    return { solution, view: { ...placement.text, ...window }, cost, score: score(candidate, cost) };
  }

  /** A glyph also saves undoing a change, which is likely where a cell had been quiet or a picture comes round again. */
  #hope({ photo, recurs }: Change, stays: boolean): Problem["hope"] {
    if (photo || this.#cache.capacity === 0) return () => 0;
    if (recurs) return () => K.hopeA;
    if (!stays) return () => K.hopeM;
    return (cell) => (this.#frames - this.#lastChanged[cell] > K.coldAge ? K.cold : 1);
  }

  /** Start-up is not pressed for time, so the glyphs still free get the first picture's commonest tiles. */
  #warmUp(target: Target, codes: Int16Array): void {
    const spare = this.#cache.spareCodes(codes);
    const tiles = commonTiles(target.tiles(0)).filter(({ top, bottom }) => this.#cache.find(top, bottom) === NONE);
    this.sender.load(
      tiles.slice(0, spare.length).map(({ top, bottom }, index) => ({ code: spare[index], top, bottom })),
    );
  }

  #shownCodes(): Int16Array {
    const { pitch, rows, cells, width } = this.#layout;
    const { ram, view } = this.#chip;
    const codes = new Int16Array(cells);
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let at = rowAddress(view, row, pitch), end = at + pitch; at < end; at++) codes[cell++] = ram[at];
      if (visibleBits(pitch - 1, view.shift, width) === 0) codes[cell - 1] = NONE;
    }
    return codes;
  }
}

function score({ weight = 1, upkeep = Infinity }: Candidate, cost: number): number {
  return weight * cost + K.horizon * Math.min(weight * cost, upkeep);
}
