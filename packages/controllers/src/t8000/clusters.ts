import { union, type Rect } from "#core";
import type { Canvas } from "./canvas.ts";
import { PIXELS_PER_BYTE } from "./chip.ts";

/** Wrong pixels, divided again and again along clean rows and columns. */
export interface Cluster {
  /** The smallest rectangle around them. */
  readonly box: Rect;
  /** None where no gap is wide enough to plan the sides apart. */
  readonly parts: readonly Cluster[];
}

/** Wrong pixels of one row, from `left` up to `right`, with no wide gap among them. */
interface Sliver {
  readonly y: number;
  readonly left: number;
  right: number;
}

/** A narrower gap, in pixels, is one that a run of writes would bridge. */
const COLUMN_GAP = 24;
/** A cluster no taller than this may be one glyph, whose strokes cross its clean rows. */
const GLYPH_HEIGHT = 24;

export function findClusters(canvas: Canvas): Cluster | undefined {
  const slivers = sliversOf(canvas);
  return slivers.length > 0 ? divide(slivers) : undefined;
}

function sliversOf(canvas: Canvas): Sliver[] {
  const { have, want, width } = canvas;
  const slivers: Sliver[] = [];
  for (let y = canvas.top; y < canvas.bottom; y++) {
    for (const { start, end } of canvas.wrongSpans(y, y + 1, 1, COLUMN_GAP / PIXELS_PER_BYTE - 1)) {
      let [left, right] = [start * PIXELS_PER_BYTE, end * PIXELS_PER_BYTE];
      while (have[left] === want[left]) left++;
      while (have[right - 1] === want[right - 1]) right--;
      slivers.push({ y, left: left - y * width, right: right - y * width });
    }
  }
  return slivers;
}

function divide(slivers: readonly Sliver[]): Cluster {
  let groups = groupsOf(
    slivers.toSorted((a, b) => a.left - b.left),
    (s) => s.left,
    (s) => s.right + COLUMN_GAP - 1,
  );
  if (groups.length === 1) {
    const box = boxOf(slivers);
    if (box.height > GLYPH_HEIGHT)
      groups = groupsOf(
        slivers.toSorted((a, b) => a.y - b.y),
        (s) => s.y,
        (s) => s.y + 1,
      );
    if (groups.length === 1) return { box, parts: [] };
  }
  const parts = groups.map(divide);
  return { box: parts.map(({ box }) => box).reduce(union), parts };
}

/** A sliver joins the group before it if it starts no later than that group reaches. */
function groupsOf(sorted: Sliver[], start: (sliver: Sliver) => number, reach: (sliver: Sliver) => number): Sliver[][] {
  const groups: Sliver[][] = [];
  let reached = -1;
  for (const sliver of sorted) {
    if (start(sliver) > reached) groups.push([]);
    groups[groups.length - 1].push(sliver);
    reached = Math.max(reached, reach(sliver));
  }
  return groups;
}

function boxOf(slivers: readonly Sliver[]): Rect {
  let [left, right, top, bottom] = [Infinity, 0, Infinity, 0];
  for (const sliver of slivers) {
    left = Math.min(left, sliver.left);
    right = Math.max(right, sliver.right);
    top = Math.min(top, sliver.y);
    bottom = Math.max(bottom, sliver.y + 1);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
