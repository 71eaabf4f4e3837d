/**
 * Plans the drawing opcodes that make the memory writes after them cheapest: first bars and boxes (`solids.ts`), then
 * small things (`details.ts`).
 *
 * Both are heuristics. Writes repair whatever is then wrong on the canvas, so they cannot change the picture, and a
 * plan that costs more than writes alone is dropped. The search for details is slow, so it is given a share of what the
 * frame already saves against writing the whole screen.
 */
import type { Span } from "#diff/runs";
import type { Canvas } from "./canvas.ts";
import { DetailSearch } from "./details.ts";
import type { Prices, Stroke } from "./prices.ts";
import { fillSolids } from "./solids.ts";
import { planWrites } from "./writes.ts";

/** How far to look for drawing opcodes: not at all, for large plain areas only, or everywhere. */
export type Effort = "writes" | "solids" | "details";

export interface Plan {
  readonly strokes: readonly Stroke[];
  /** The writes that follow them, in the canvas's cells. */
  readonly runs: readonly Span[];
  readonly cost: number;
  /** The cost of the cheapest writes with no strokes. */
  readonly plainCost: number;
}

/** A frame that saves less than this share of a whole screen cannot pay for dividing it into clusters. */
const LEAST_SAVED = 0.15;
/** The search may try to replace writes worth this many times the saving. */
const SEARCH_SHARE = 2;

/** `foreground` is the chip's present colour. Draws on the canvas. */
export function planStrokes(canvas: Canvas, prices: Prices, effort: Effort, foreground?: number): Plan {
  const plain = planWrites(canvas, prices.write);
  const unaided = { strokes: [], ...plain, plainCost: plain.cost };
  if (effort === "writes" || !prices.drawsAnything) return unaided;
  let strokes = fillSolids(canvas, prices, effort === "solids");
  let writes = strokes.length > 0 ? planWrites(canvas, prices.write) : plain;
  const saved = prices.screen - writes.cost;
  if (effort === "details" && saved > LEAST_SAVED * prices.screen) {
    const details = new DetailSearch(canvas, prices, SEARCH_SHARE * saved).strokes();
    for (const stroke of details) canvas.apply(stroke);
    if (details.length > 0) writes = planWrites(canvas, prices.write);
    strokes = strokes.concat(details);
  }
  let cost = writes.cost;
  for (const stroke of strokes) {
    cost += prices.of(stroke) + (stroke.level === foreground ? 0 : prices.setting);
    foreground = stroke.level;
  }
  return cost < plain.cost ? { strokes, runs: writes.runs, cost, plainCost: plain.cost } : unaided;
}
