import type { Canvas } from "./canvas.ts";
import type { Prices, Stroke } from "./prices.ts";
import type { Writes } from "./writes.ts";

export function planStrokes(_canvas: Canvas, _prices: Prices, writes: Writes, _foreground: number | undefined) {
  return { strokes: [] as Stroke[], writes };
}
