/**
 * Plans a frame as a text layer of cached tiles XOR a graphics layer.
 *
 * For each likely place of the graphics layer (where it is, scrolled with the picture, a page shown before, a spare
 * page) the cells are split between the layers, the text layer is placed, and the writes are covered with runs. The
 * cheapest plan is sent. Small changes try the present view alone. The search is a heuristic, and it also bets on the
 * future when it buys glyphs and keeps pages; the picture is exact whatever it picks.
 */
import type { BackendSetup, PixelFrame } from "#core";
import { CellSolver, type Problem, type Solution } from "./cell-solver.ts";
import type { Chip } from "./chip.ts";
import { GlyphCache, NONE } from "./glyph-cache.ts";
import { K } from "./knobs.ts";
import type { Layout } from "./layout.ts";
import { PageHistory } from "./page-history.ts";
import { Sender } from "./sender.ts";
import { TextPlacer } from "./text-placer.ts";
import { hashTile, Target } from "./tiles.ts";
import { rowAddress, type View, type Window } from "./view.ts";
import { farEnd, inRange, scrolledWindows } from "./windows.ts";

interface Plan {
  readonly solution: Solution;
  readonly view: View;
  readonly cost: number;
}

export class Planner {
  readonly #layout: Layout;
  readonly #features: ReadonlySet<string>;
  readonly #chip: Chip;
  readonly #cache: GlyphCache;
  readonly #history: PageHistory;
  readonly #solver: CellSolver;
  readonly #placer: TextPlacer;
  readonly sender: Sender;
  readonly #everyCell: number[];
  readonly #lastChanged: Float64Array;
  readonly #hopes: Float32Array;
  #frames = 0;
  #target: Target | undefined;

  constructor(chip: Chip, layout: Layout, { features, costs }: BackendSetup) {
    const jump = (features.has("short-cursor") ? 3 : 4) + (4 * costs.select) / costs.byte;
    this.#layout = layout;
    this.#features = features;
    this.#chip = chip;
    this.#cache = new GlyphCache(layout.glyphs, features.has("tiles") || features.has("glyphs-256"));
    this.#history = new PageHistory(layout, chip.ram.length);
    this.#solver = new CellSolver(layout, chip.ram, this.#cache, jump);
    this.#placer = new TextPlacer(layout, chip.ram, this.#history, jump, features);
    this.sender = new Sender(chip, layout, this.#cache, jump, features.has("directions"));
    this.#everyCell = Array.from({ length: layout.cells }, (_, cell) => cell);
    this.#lastChanged = new Float64Array(layout.cells).fill(-Infinity);
    this.#hopes = new Float32Array(layout.cells);
  }

  draw(frame: PixelFrame): void {
    const [before, target, now] = [this.#target, new Target(frame, this.#layout), this.#chip.view];
    const changed = before ? target.changedCells(before, now.shift) : this.#everyCell;
    if (changed.length === 0) return;
    this.#frames++;
    for (const cell of changed) {
      this.#hopes[cell] = this.#frames - this.#lastChanged[cell] > K.coldAge ? K.cold : 1;
      if (before) this.#lastChanged[cell] = this.#frames;
    }
    const shown = this.#shownCodes();
    const reuse = changed.length > this.#layout.cells / 2 ? this.#reuse(target) : Infinity;
    const buys = this.#cache.capacity > 0 && reuse > (before ? 1.1 : K.reuse);
    const base = { target, shown, hopes: buys ? this.#hopes : undefined };
    const stay = { graphics: now.graphics, shift: target.romCodes ? 0 : now.shift };
    let best = this.#plan({ ...base, window: stay, cells: stay.shift === now.shift ? changed : this.#everyCell });
    if (before && best.cost > K.search) {
      for (const [window, discount] of this.#otherWindows(before, target, stay)) {
        const plan = this.#plan({ ...base, window, cells: this.#everyCell });
        if (plan.cost * discount < best.cost) best = { ...plan, cost: plan.cost * discount };
      }
    }
    this.sender.send(best.solution, best.view);
    for (const [hash, bytes] of best.solution.regrets) this.#cache.addCredit(hash, bytes);
    this.#cache.see(best.solution.codes);
    if (!before && K.warm) this.#warm(target, best.solution.codes);
    if (changed.length > 16) this.#history.record(now, best.view);
    this.#target = target;
  }

  #warm(target: Target, codes: Int16Array): void {
    const tiles = target.tiles(0);
    const counts = new Map<number, { top: number; bottom: number; count: number }>();
    for (let at = 0; at < tiles.length; at += 2) {
      const [top, bottom] = [tiles[at], tiles[at + 1]];
      if (this.#cache.find(top, bottom) !== NONE) continue;
      const entry = counts.get(hashTile(top, bottom)) ?? { top, bottom, count: 0 };
      entry.count++;
      counts.set(hashTile(top, bottom), entry);
    }
    const spare = this.#cache.spareCodes(codes);
    const best = [...counts.values()].sort((a, b) => b.count - a.count).slice(0, spare.length);
    this.sender.load(best.map((tile, index) => ({ ...tile, code: spare[index] })));
  }

  #plan(problem: Problem): Plan {
    const now = this.#chip.view;
    const { window } = problem;
    const solution = this.#solver.solve(problem);
    const moved = window.graphics - now.graphics;
    const { text, cost } = this.#placer.place(
      solution.codes,
      now,
      window.graphics,
      Math.abs(moved) < this.#layout.pitch ? moved : 0,
    );
    return { solution, view: { ...text, ...window }, cost: solution.cost + cost + (moved ? 6 : 0) };
  }

  #otherWindows(before: Target, target: Target, now: Window): [Window, number][] {
    const layout = this.#layout;
    const windows: [Window, number][] = [];
    for (const window of scrolledWindows(before, target, now, layout, this.#features)) {
      const usable = { ...window, shift: target.romCodes ? 0 : window.shift };
      windows.push(inRange(window, layout) ? [usable, 1] : [farEnd(window, layout), 0.6]);
    }
    if (now.shift !== 0) windows.push([{ ...now, shift: 0 }, 1]);
    if (this.#features.has("ram-32k")) {
      const apart = (window: Window) =>
        Math.abs(window.graphics - now.graphics) >= 8 * layout.cells && !(target.romCodes && window.shift);
      const pages = layout.graphicsPages.map((graphics) => ({ graphics, shift: 0 })).filter(apart);
      const recency = (window: Window) => this.#history.recency(window.graphics + 4 * layout.cells);
      const [spare] = pages.sort((a, b) => recency(a) - recency(b));
      const [known] = this.#history.windows
        .filter(apart)
        .map((window) => ({ window, fit: this.#solver.fit(target, window) }))
        .sort((a, b) => b.fit - a.fit);
      if (known) windows.push([known.window, 1]);
      if (spare) windows.push([spare, (1 + K.keepG * recency(spare)) / (1 + K.keepG)]);
    }
    return windows;
  }

  /** How many cells there are to a distinct tile, plain ones aside. */
  #reuse(target: Target): number {
    const tiles = target.tiles(0);
    const distinct = new Set<number>();
    let count = 0;
    for (let at = 0; at < tiles.length; at += 2) {
      if (tiles[at] === tiles[at + 1] && (tiles[at] === 0 || tiles[at] === -1)) continue;
      count++;
      distinct.add(hashTile(tiles[at], tiles[at + 1]));
    }
    return count / Math.max(1, distinct.size);
  }

  #shownCodes(): Int16Array {
    const { pitch, rows, cells } = this.#layout;
    const { ram, view } = this.#chip;
    const codes = new Int16Array(cells);
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let at = rowAddress(view, row, pitch), end = at + pitch; at < end; at++) codes[cell++] = ram[at];
    }
    return codes;
  }
}
