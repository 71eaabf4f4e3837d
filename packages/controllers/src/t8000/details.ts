/**
 * Searches for the strokes that draw small things: letters, lines and frames.
 *
 * `clusters.ts` divides what is wrong. Each cluster is priced as it stands and after erasing it, and neighbours are
 * erased together where the fills saved outweigh what is spoiled between them. Pricing a cluster means covering it with
 * rectangles (`cover.ts`) and keeping those that beat writes (`select.ts`). A heuristic.
 */
import { intersect, type Rect } from "#core";
import type { Canvas } from "./canvas.ts";
import { PIXELS_PER_BYTE } from "./chip.ts";
import { findClusters, type Cluster } from "./clusters.ts";
import { Cover } from "./cover.ts";
import { commonestLevel, TEXT_MARK } from "./memory.ts";
import { Patch } from "./patch.ts";
import { isPhoto } from "./photo.ts";
import type { Prices, Stroke } from "./prices.ts";
import { selectStrokes } from "./select.ts";
import { erasedTextCost } from "./text.ts";

/** Erasers go first and keep to their own cluster, so each group can be sorted by level. */
interface Painting {
  readonly erasers: Stroke[];
  readonly details: Stroke[];
  readonly cost: number;
}

interface Options {
  readonly best: Painting;
  /** What is left to do once something has filled the cluster's box with `background`. */
  readonly afterFill: Painting;
  readonly background: number;
}

/** A smaller cluster, in pixels, is searched whatever it holds. */
const PHOTO_SIDE = 48;
const IMPOSSIBLE = written(Infinity);

export class DetailSearch {
  readonly #canvas: Canvas;
  readonly #prices: Prices;
  #budget: number;

  /** `budget` bounds the time taken: it is the cost of all the writes that the search may try to replace. */
  constructor(canvas: Canvas, prices: Prices, budget: number) {
    this.#canvas = canvas;
    this.#prices = prices;
    this.#budget = budget;
  }

  /** In drawing order. */
  strokes(): Stroke[] {
    const root = findClusters(this.#canvas);
    if (!root) return [];
    const { erasers, details } = this.#optionsFor(root).best;
    const byLevel = (a: Stroke, b: Stroke) => a.level - b.level;
    return [...erasers.sort(byLevel), ...details.sort(byLevel)];
  }

  #optionsFor({ box, parts }: Cluster): Options {
    const [canvas, prices] = [this.#canvas, this.#prices];
    const background = commonestLevel(canvas.want, canvas.width, box);
    let [asIs, afterFill] = [IMPOSSIBLE, IMPOSSIBLE];
    const fill = prices.box(box.width, box.height);
    if (parts.length === 0) {
      if (Math.min(box.width, box.height) >= PHOTO_SIDE && isPhoto(canvas.wantCells, canvas.width, box)) {
        const best = written(box.height * (prices.jump + (box.width / PIXELS_PER_BYTE) * prices.write.byte));
        return { best, afterFill: best, background };
      }
      const [kept, filled] = [false, true].map((isFilled) => new Patch(canvas, box, background, isFilled, prices));
      // Where the budget covers only one of them, it goes to the one that is left with less to draw.
      const onlyFilled = kept.openCost + filled.openCost > this.#budget && filled.openCost < kept.openCost;
      asIs = onlyFilled ? written(kept.settledCost + kept.openCost) : this.#paint(kept, Infinity);
      afterFill = this.#paint(filled, asIs.cost);
    } else {
      const options = parts.map((part) => this.#optionsFor(part));
      asIs = together(options.map(({ best }) => best));
      if (options.every((option) => option.background === background))
        afterFill = together(options.map((option) => option.afterFill));
      if (fill + afterFill.cost < asIs.cost) {
        const spoiled = parts.reduce(
          (sum, part) => sum - spoilCost(canvas, part.box, background, prices),
          spoilCost(canvas, box, background, prices),
        );
        afterFill = { ...afterFill, cost: afterFill.cost + spoiled };
      } else afterFill = IMPOSSIBLE;
    }
    if (!(fill + afterFill.cost < asIs.cost)) return { best: asIs, afterFill, background };
    const erasers = [{ ...box, level: background, hollow: false }, ...afterFill.erasers];
    return { best: { erasers, details: afterFill.details, cost: fill + afterFill.cost }, afterFill, background };
  }

  #paint(patch: Patch, limit: number): Painting {
    const { settledCost, openCost, order } = patch;
    if (settledCost > limit) return IMPOSSIBLE;
    if (openCost === 0 || openCost > this.#budget) return written(settledCost + openCost);
    this.#budget -= openCost;
    const { strokes, cost } = selectStrokes(patch, new Cover(patch, this.#prices).strokes, this.#prices);
    return {
      erasers: strokes.filter(({ level }) => level === order[0]),
      details: strokes.filter(({ level }) => level !== order[0]),
      cost,
    };
  }
}

/** Leaves everything to writes. */
function written(cost: number): Painting {
  return { erasers: [], details: [], cost };
}

function together(paintings: readonly Painting[]): Painting {
  return {
    erasers: paintings.flatMap(({ erasers }) => erasers),
    details: paintings.flatMap(({ details }) => details),
    cost: paintings.reduce((sum, { cost }) => sum + cost, 0),
  };
}

/** A high estimate of drawing again whatever in a box is not background. */
function spoilCost(canvas: Canvas, box: Rect, background: number, prices: Prices): number {
  const { x, y, width, height } = intersect(box, canvas.bounds);
  const { want } = canvas;
  let [marks, pixels] = [0, 0];
  for (let row = y; row < y + height; row++) {
    for (let at = row * canvas.width + x, end = at + width; at < end; at++) {
      if (want[at] >= TEXT_MARK) marks++;
      else if (want[at] !== background) pixels++;
    }
  }
  return erasedTextCost(marks, prices) + pixels * prices.jump;
}
