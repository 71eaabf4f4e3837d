import { CELL_PITCH_X, CELL_PITCH_Y, dotsOfCells, type Frame, type Glass, type Rect } from "#core";
import { clusters } from "#diff/clusters";
import { Mask, MAX_SIDE } from "#diff/mask";
import type { Marks } from "../protocol.ts";

/** A list that long is of no use to the eye. */
const MOST_RECTS = 1000;
/** Changed dots with fewer clear ones between them make one region. */
const GAP = 4;

/** What the overlays show of a frame that took the glass from `before` to `after`. `boxes` are in pixels or cells. */
export function marksOf(before: Glass, after: Glass, frame: Frame, boxes: readonly Rect[]): Marks {
  const inDots = (rects: readonly Rect[]) =>
    rects.slice(0, MOST_RECTS).map((rect) => (after.cells ? dotsOf(rect) : rect));
  return {
    dirty: inDots(changes(before, after)),
    repainted: inDots((frame.kind === "pixels" && frame.damage) || []),
    boxes: inDots(boxes),
  };
}

/** The regions that differ, in pixels or cells. */
function changes({ bitmap: before }: Glass, { bitmap: after, cells }: Glass): Rect[] {
  const unit = cells ? { width: CELL_PITCH_X, height: CELL_PITCH_Y } : { width: 1, height: 1 };
  const [width, height] = [Math.ceil(after.width / unit.width), Math.ceil(after.height / unit.height)];
  if (Math.max(width, height) > MAX_SIDE) return [{ x: 0, y: 0, width, height }];
  const mask = new Mask(width, height);
  for (let at = 0; at < after.pixels.length; at++) {
    if (before.pixels[at] === after.pixels[at]) continue;
    const [x, y] = [Math.floor((at % after.width) / unit.width), Math.floor(at / after.width / unit.height)];
    mask.fill({ x, y, width: 1, height: 1 }, true);
  }
  if (!cells) return clusters(mask, mask.area, GAP);
  return Array.from({ length: height }, (_, y) => clusters(mask, { x: 0, y, width, height: 1 })).flat();
}

function dotsOf({ x, y, width, height }: Rect): Rect {
  return { x: x * CELL_PITCH_X, y: y * CELL_PITCH_Y, ...dotsOfCells(width, height) };
}
