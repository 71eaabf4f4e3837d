import type { Outline } from "#files/fonts";
import { boundsOf } from "../raster/strands.ts";

/**
 * Rounding a glyph's edges and its advance separately makes some neighbours touch and others gape, so the space
 * around the ink is rounded as a whole. Where the advance must stay, the ink only moves within it.
 */
export function respace(original: Outline, fitted: Outline, keepAdvance: boolean): Outline {
  const [before, after] = [boundsOf(original.contours), boundsOf(fitted.contours)];
  const space = before.left + original.advance - before.right;
  // Glyphs that are meant to join or overhang stay where they are.
  if (original.contours.length === 0 || before.right >= original.advance) return fitted;
  if (before.left < 0)
    return keepAdvance ? fitted : { ...fitted, advance: Math.max(original.advance, after.right + 1) };
  const width = Math.round(after.right) - Math.round(after.left);
  const gap = keepAdvance ? Math.round(original.advance) - width : Math.max(1, Math.round(space));
  const shift = Math.max(0, Math.min(gap - 1, Math.floor(before.left + 0.1))) - Math.round(after.left);
  const contours = fitted.contours.map((points) => points.map(({ x, y }) => ({ x: x + shift, y })));
  return { ...fitted, contours, advance: width + gap };
}
