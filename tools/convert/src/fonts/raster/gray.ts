import type { Depth } from "#core";
import type { Contour } from "#files/fonts";
import { FULL_INK, type Glyph } from "#fonts";
import { type Bounds, scanLines } from "./strands.ts";

/** Scan lines a pixel row. Along each the covered length is exact, so the area is right to within a level's quarter. */
const SAMPLES = 32;

/** Keeps scan lines off the 1/64 grid of hinted points, where a level edge would count on both sides. */
const OFF_GRID = 1 / 8192;

/** Each pixel's level is the share of its area inside the outline. Overlapping contours count once. */
export function rasterizeGray(contours: readonly Contour[], bounds: Bounds, depth: Depth): Omit<Glyph, "advance"> {
  const [left, bottom] = [Math.floor(bounds.left), Math.floor(bounds.bottom)];
  const [width, height] = [Math.ceil(bounds.right) - left, Math.ceil(bounds.top) - bottom];
  const areas = new Float32Array(width * height);
  scanLines(contours, bottom + OFF_GRID, height * SAMPLES, SAMPLES).forEach((crossings, line) => {
    const row = (height - 1 - Math.floor(line / SAMPLES)) * width;
    let winding = 0;
    let from = 0;
    for (const crossing of crossings) {
      const to = crossing.x - left;
      for (let x = Math.floor(from); winding !== 0 && x < to; x++)
        areas[row + x] += Math.min(to, x + 1) - Math.max(from, x);
      winding += crossing.strand.rising ? 1 : -1;
      from = to;
    }
  });
  const maxLevel = (1 << depth) - 1;
  const coverage = Uint8Array.from(areas, (area) => (Math.round((area / SAMPLES) * maxLevel) * FULL_INK) / maxLevel);
  return { left, top: bottom + height, width, height, coverage };
}
