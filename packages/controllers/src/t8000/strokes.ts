/**
 * Plans the drawing opcodes that make the memory writes after them cheapest.
 *
 * 1. `solids.ts` fills bars and boxes.
 * 2. `clusters.ts` divides what is still wrong. Each cluster is priced as it stands and after erasing it, and
 *    neighbours are erased together where the fills saved outweigh what is spoiled between them.
 * 3. Pricing a cluster means covering it with rectangles (`cover.ts`) and keeping those that beat writes (`select.ts`).
 *
 * The whole is a heuristic. Writes then repair whatever is wrong on the canvas, so it cannot change the picture, and
 * a plan that costs more than writes alone is dropped.
 */
import { intersect, type Rect } from "#core";
import type { Canvas } from "./canvas.ts";
import { findClusters, type Cluster } from "./clusters.ts";
import { Cover } from "./cover.ts";
import { commonestLevel, TEXT_MARK } from "./memory.ts";
import { Patch } from "./patch.ts";
import type { Prices, Stroke } from "./prices.ts";
import { selectStrokes } from "./select.ts";
import { fillSolids } from "./solids.ts";
import { erasedTextCost } from "./text.ts";
import { planWrites, type Writes } from "./writes.ts";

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

const IMPOSSIBLE: Painting = { erasers: [], details: [], cost: Infinity };

/** `foreground` is the chip's present colour. Draws on the canvas. */
export function planStrokes(
  canvas: Canvas,
  prices: Prices,
  foreground?: number,
): { strokes: Stroke[]; writes: Writes } {
  const plain = planWrites(canvas, prices.write);
  if (!prices.drawsAnything) return { strokes: [], writes: plain };
  const solids = fillSolids(canvas, prices);
  const root = findClusters(canvas);
  const { erasers, details } = root ? optionsFor(canvas, root, prices).best : IMPOSSIBLE;
  const byLevel = (a: Stroke, b: Stroke) => a.level - b.level;
  const rest = [...erasers.sort(byLevel), ...details.sort(byLevel)];
  for (const stroke of rest) canvas.apply(stroke);
  const strokes = [...solids, ...rest];
  if (strokes.length === 0) return { strokes, writes: plain };
  const writes = planWrites(canvas, prices.write);
  let cost = writes.cost;
  for (const stroke of strokes) {
    cost += prices.of(stroke) + (stroke.level === foreground ? 0 : prices.setting);
    foreground = stroke.level;
  }
  return cost < plain.cost ? { strokes, writes } : { strokes: [], writes: plain };
}

function optionsFor(canvas: Canvas, { box, parts }: Cluster, prices: Prices): Options {
  const background = commonestLevel(canvas.want, canvas.width, box);
  let [asIs, afterFill] = [IMPOSSIBLE, IMPOSSIBLE];
  const fill = prices.box(box.width, box.height);
  if (parts.length === 0) {
    asIs = paint(new Patch(canvas, box, background, false, prices), prices, Infinity);
    afterFill = paint(new Patch(canvas, box, background, true, prices), prices, asIs.cost);
  } else {
    const options = parts.map((part) => optionsFor(canvas, part, prices));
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

function paint(patch: Patch, prices: Prices, limit: number): Painting {
  if (patch.settledCost > limit) return IMPOSSIBLE;
  if (patch.openCost === 0) return { erasers: [], details: [], cost: patch.settledCost };
  const { strokes, cost } = selectStrokes(patch, new Cover(patch, prices).strokes, prices);
  const [background] = patch.order;
  return {
    erasers: strokes.filter(({ level }) => level === background),
    details: strokes.filter(({ level }) => level !== background),
    cost,
  };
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
