import type { Component, Font, Glyph, GlyphPoint } from "opentype.js";
import type { Outline } from "../font-file.ts";
import { flatten } from "./flatten.ts";

interface Fitted {
  /** In pixels. */
  readonly points: GlyphPoint[];
  readonly origin: number;
  readonly advance: number;
}

/** TrueType's arithmetic has six binary places. */
const fixed = (pixels: number) => (Math.sign(pixels) * Math.round(Math.abs(pixels) * 64)) / 64;

const moved = ({ onCurve, lastPointOfContour }: GlyphPoint, x: number, y: number) => ({
  x,
  y,
  onCurve,
  lastPointOfContour,
});

const isPlain = (part: Component) =>
  part.xScale === 1 && part.yScale === 1 && !part.scale01 && !part.scale10 && !part.matchedPoints;

/** Rounds the font's control values as TrueType does at this size, since a tie decides where a stem lands. */
export function roundControlValues(font: Font, original: readonly number[], size: number): void {
  const scale = size / font.unitsPerEm;
  font.tables.cvt = original.map((value) => fixed(value * scale) / scale);
}

/**
 * Runs a glyph's TrueType instructions through opentype.js. That library drops the points that carry the hinted
 * advance, and misplaces nested components, so each simple glyph is handed over with those points as its own, and
 * composites are put together here. Gives nothing if the glyph has no instructions or they fail.
 */
export function hintOutline(
  font: Font,
  glyph: Glyph,
  size: number,
  originOf: (glyph: Glyph) => number,
): Outline | undefined {
  const { hinting } = font;
  if (!hinting) return undefined;
  const scale = size / font.unitsPerEm;
  let instructed = false;

  const run = ({ points, origin, advance }: Fitted, instructions: number[] = []): Fitted | undefined => {
    if (instructions.length === 0) return { points, origin, advance };
    instructed = true;
    const phantoms = [origin, advance, 0, 0].map((x) => ({
      x: Math.round(x),
      y: 0,
      onCurve: true,
      lastPointOfContour: true,
    }));
    const unscaled = [...points, ...phantoms].map((point) => moved(point, point.x / scale, point.y / scale));
    const result = hinting.exec({ points: unscaled, instructions, advanceWidth: advance / scale }, size);
    if (!result?.every(({ x, y }) => Math.abs(x) + Math.abs(y) < 16 * size)) return undefined;
    return {
      points: points.map((point, index) => moved(point, fixed(result[index].x), fixed(result[index].y))),
      origin: fixed(result[points.length].x),
      advance: fixed(result[points.length + 1].x),
    };
  };

  const fit = (part: Glyph): Fitted | undefined => {
    // Reading the points parses the glyph, and so must come first.
    const points = (part.points ?? []).map((point) => moved(point, fixed(point.x * scale), fixed(point.y * scale)));
    const origin = originOf(part) * scale;
    const advance = origin + part.advanceWidth * scale;
    if (!part.components) return run({ points, origin, advance }, part.instructions);
    if (!part.components.every(isPlain)) return undefined;
    const joined: GlyphPoint[] = [];
    for (const { glyphIndex, dx, dy } of part.components) {
      const fitted = fit(font.glyphs.get(glyphIndex));
      if (!fitted) return undefined;
      const [x, y] = [Math.round(dx * scale), Math.round(dy * scale)];
      for (const point of fitted.points) joined.push(moved(point, point.x + x, point.y + y));
    }
    return run({ points: joined, origin, advance }, part.instructions);
  };

  const fitted = fit(glyph);
  if (!fitted || !instructed) return undefined;
  const contours = flatten(hinting.getCommands(fitted.points), 1, -fitted.origin);
  return { contours, advance: fitted.advance - fitted.origin, hinted: true };
}
