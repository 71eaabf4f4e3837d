import type { Depth } from "#core";
import { checkLengths, type Outline } from "#files/fonts";
import { type Glyph, trimGlyph } from "#fonts";
import { rasterizeGray } from "./gray.ts";
import { rasterizeMono } from "./mono.ts";
import { boundsOf } from "./strands.ts";

export function rasterize({ contours, advance: exactAdvance, hinted }: Outline, depth: Depth): Glyph {
  const advance = Math.max(0, Math.round(exactAdvance));
  checkLengths("a glyph", advance);
  if (contours.length === 0) return { advance, left: 0, top: 0, width: 0, height: 0, coverage: new Uint8Array(0) };
  const bounds = boundsOf(contours);
  const { left, right, bottom, top } = bounds;
  checkLengths("a glyph", left, top, Math.ceil(right) - Math.floor(left), Math.ceil(top) - Math.floor(bottom));
  const picture = depth === 1 ? rasterizeMono(contours, bounds, !hinted) : rasterizeGray(contours, bounds, depth);
  return trimGlyph({ advance, ...picture });
}
