/**
 * Chooses which strokes of a cover to draw, and leaves the pixels of the others to memory writes.
 *
 * Each wrong pixel belongs to one stroke. Either that stroke is drawn or the pixel's bytes are written, and written
 * bytes share the cost of starting a run with their left neighbours. That is a minimum cut, so the choice is optimal
 * for the given cover, apart from colour changes and the extra headers of long runs.
 */
import { MinCut } from "#diff/min-cut";
import { PIXELS_PER_BYTE } from "./chip.ts";
import { forEachPixel } from "./cover.ts";
import { LEVEL, WRONG, type Patch } from "./patch.ts";
import type { Prices, Stroke } from "./prices.ts";

export interface Selection {
  /** In the canvas's coordinates. */
  readonly strokes: Stroke[];
  /** With the writes that remain. */
  readonly cost: number;
}

export function selectStrokes(patch: Patch, cover: readonly Stroke[], prices: Prices): Selection {
  // On the source's side, a unit of memory is written and a stroke is dropped.
  const cut = new MinCut();
  const { strokes, owners } = shareOut(patch, cover, prices);
  const nodes = strokes.map((stroke) => {
    const node = cut.addNode();
    cut.charge(MinCut.SOURCE, node, prices.of(stroke));
    return node;
  });
  const { area, state } = patch;
  const unitPixels = prices.write.align * PIXELS_PER_BYTE;
  const unitCost = prices.write.align * prices.write.byte;
  const lastLinked = new Int32Array(strokes.length + 1);
  for (let y = 0, at = 0; y < area.height; y++) {
    let [unit, node] = [-Infinity, 0];
    for (let x = area.x; x < area.x + area.width; x++, at++) {
      if (!(state[at] & WRONG)) continue;
      const here = Math.floor(x / unitPixels);
      if (here !== unit) {
        const [previous, link] = [node, Math.min(prices.jump, (here - unit - 1) * unitCost)];
        node = cut.addNode();
        unit = here;
        cut.charge(node, MinCut.SINK, unitCost + link);
        cut.charge(node, previous, prices.jump - link);
      }
      const owner = owners[at];
      if (lastLinked[owner] !== node) cut.charge(owner ? nodes[owner - 1] : MinCut.SOURCE, node, Infinity);
      lastLinked[owner] = node;
    }
  }
  const cost = patch.settledCost + cut.solve();
  const kept = strokes.filter((_, index) => !cut.onSourceSide(nodes[index]));
  return { strokes: kept.map((stroke) => ({ ...stroke, x: stroke.x + area.x, y: stroke.y + area.y })), cost };
}

/**
 * Gives each wrong pixel to the largest stroke that paints it, counted from 1.
 * A stroke that is left with no pixel goes, and one with a single pixel shrinks to it.
 */
function shareOut(patch: Patch, cover: readonly Stroke[], prices: Prices): { strokes: Stroke[]; owners: Int32Array } {
  const { state, area } = patch;
  const owners = new Int32Array(state.length);
  const strokes: Stroke[] = [];
  for (const stroke of cover.toSorted((a, b) => b.width * b.height - a.width * a.height)) {
    let [count, last] = [0, 0];
    forEachPixel(stroke, area.width, (at) => {
      if (owners[at] || (state[at] & (WRONG | LEVEL)) !== (WRONG | stroke.level)) return;
      owners[at] = strokes.length + 1;
      count++;
      last = at;
    });
    if (count === 1 && prices.pixel < prices.of(stroke)) {
      const [x, y] = [last % area.width, Math.floor(last / area.width)];
      strokes.push({ x, y, width: 1, height: 1, level: stroke.level, hollow: false });
    } else if (count > 0) strokes.push(stroke);
  }
  return { strokes, owners };
}
