import type { Depth } from "#core";
import type { Font, Glyph } from "./font.ts";

/** For each left character, what to add to its advance before each right character, in pixels. */
export type KerningTable = Map<number, ReadonlyMap<number, number>>;

/** A whole font in memory, as readers give it and writers take it. */
export interface FontData extends Pick<Font, "name" | "ascent" | "descent" | "lineHeight"> {
  /** Copyright and licence text. */
  readonly notice: string;
  readonly depth: Depth;
  readonly glyphs: Map<number, Glyph>;
  readonly kerning: KerningTable;
}

export const FULL_INK = 15;

/** The same glyph without its blank border. */
export function trimGlyph(glyph: Glyph): Glyph {
  const { advance, width, height, coverage } = glyph;
  let [x0, y0, x1, y1] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (coverage[y * width + x] === 0) continue;
      x0 = Math.min(x0, x);
      x1 = Math.max(x1, x + 1);
      y0 = Math.min(y0, y);
      y1 = y + 1;
    }
  }
  if (x1 === 0) return { advance, left: 0, top: 0, width: 0, height: 0, coverage: new Uint8Array(0) };
  if (x1 - x0 === width && y1 - y0 === height) return glyph;
  const ink = new Uint8Array((x1 - x0) * (y1 - y0));
  for (let y = y0; y < y1; y++) ink.set(coverage.subarray(y * width + x0, y * width + x1), (y - y0) * (x1 - x0));
  return { advance, left: glyph.left + x0, top: glyph.top - y0, width: x1 - x0, height: y1 - y0, coverage: ink };
}

type LineMetrics = Pick<Font, "ascent" | "descent" | "lineHeight">;

/** Grows a font's box until it holds every glyph. The distance between baselines stays as designed. */
export function metricsHolding({ ascent, descent, lineHeight }: LineMetrics, glyphs: Iterable<Glyph>): LineMetrics {
  for (const glyph of glyphs) {
    if (glyph.height === 0) continue;
    ascent = Math.max(ascent, glyph.top);
    descent = Math.max(descent, glyph.height - glyph.top);
  }
  return { ascent, descent, lineHeight };
}
