import type { Rect } from "#core";

/** Receives a shape as filled rectangles. */
export type Fill = (x: number, y: number, width: number, height: number) => void;

/** One pixel per step along the longer axis. Only the steps inside `clip` are visited, however long the line is. */
export function traceLine(x0: number, y0: number, x1: number, y1: number, clip: Rect, fill: Fill): void {
  const isSteep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  let [from, to, start, end] = isSteep ? [y0, y1, x0, x1] : [x0, x1, y0, y1];
  if (from > to) [from, to, start, end] = [to, from, end, start];
  const [first, count] = isSteep ? [clip.y, clip.height] : [clip.x, clip.width];
  for (let along = Math.max(from, first); along <= Math.min(to, first + count - 1); along++) {
    const across = from === to ? start : start + Math.round(((along - from) * (end - start)) / (to - from));
    if (isSteep) fill(across, along, 1, 1);
    else fill(along, across, 1, 1);
  }
}

/** How far a disc reaches sideways on the row `dy` from its centre; -1 off the disc. */
function reach(radius: number, dy: number): number {
  return Math.abs(dy) > radius ? -1 : Math.floor(Math.sqrt(radius * radius + 0.8 * radius - dy * dy));
}

export function traceCircle(x: number, y: number, radius: number, filled: boolean, clip: Rect, fill: Fill): void {
  for (let row = Math.max(y - radius, clip.y); row <= Math.min(y + radius, clip.y + clip.height - 1); row++) {
    const outer = reach(radius, row - y);
    // The outline runs inward until it touches the next row out.
    const inner = filled ? 0 : Math.min(outer, reach(radius, Math.abs(row - y) + 1) + 1);
    fill(x - outer, row, outer - inner + 1, 1);
    fill(x + inner, row, outer - inner + 1, 1);
  }
}

/** How many pixels a rounded corner takes off a row of a rectangle. */
function cornerCut(rect: Rect, radius: number, row: number): number {
  const rounding = Math.min(Math.floor(radius), rect.width >> 1, rect.height >> 1);
  const fromEdge = Math.min(row - rect.y, rect.y + rect.height - 1 - row);
  return fromEdge < rounding ? rounding - reach(rounding, rounding - fromEdge) : 0;
}

/** A rectangle with rounded corners: its outline of the given thickness, or with `Infinity` all of it. */
export function traceFrame(rect: Rect, radius: number, thickness: number, clip: Rect, fill: Fill): void {
  for (let row = Math.max(rect.y, clip.y); row < Math.min(rect.y + rect.height, clip.y + clip.height); row++) {
    const cut = cornerCut(rect, radius, row);
    const width = rect.width - 2 * cut;
    if (row - rect.y < thickness || rect.y + rect.height - row <= thickness) {
      fill(rect.x + cut, row, width, 1);
      continue;
    }
    const neighbourCut = Math.max(cornerCut(rect, radius, row - 1), cornerCut(rect, radius, row + 1));
    const side = Math.min(width, Math.max(thickness, neighbourCut - cut));
    fill(rect.x + cut, row, side, 1);
    fill(rect.x + rect.width - cut - side, row, side, 1);
  }
}
