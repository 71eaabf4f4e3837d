import { type Depth, DotwireError } from "#core";
import { checkLengths, type Outline, type OutlineFont, pixelBudget } from "#files/fonts";
import type { FontData, Glyph } from "#fonts";
import { autoHinter } from "./autohint/auto-hinter.ts";
import { naturalSize } from "./natural-size.ts";
import { rasterize } from "./raster/rasterize.ts";
import { boundsOf } from "./raster/strands.ts";

const BATCH = 128;

export interface RenderOptions {
  readonly size: number | undefined;
  readonly depth: Depth;
  readonly hinting: boolean;
  readonly kerning: boolean;
  /** Called with the count of glyphs just finished. */
  readonly progress: (count: number) => void;
}

/** Puts a pixel font's corners exactly on the grid, which font units can only come near. */
function snapToGrid(outline: Outline): Outline {
  const { left, bottom } = boundsOf(outline.contours);
  const snap = (value: number, origin: number) => {
    const distance = value - origin;
    return Math.round(origin) + (Math.abs(distance - Math.round(distance)) < 0.25 ? Math.round(distance) : distance);
  };
  const contours = outline.contours.map((points) =>
    points.map(({ x, y }) => ({ x: snap(x, left), y: snap(y, bottom) })),
  );
  return { ...outline, contours };
}

/** Draws the given characters of an outline font, and tells at which size. */
export function renderOutlines(
  font: OutlineFont,
  codePoints: readonly number[],
  options: RenderOptions,
): FontData & { size: number } {
  const natural = naturalSize(font);
  const size = options.size ?? natural;
  if (size === undefined)
    throw new DotwireError("it is scalable and has no natural size. Give one, such as --size 12.");
  const onGrid = natural !== undefined && Number.isInteger(size / natural);
  const fit = onGrid
    ? snapToGrid
    : options.hinting
      ? autoHinter(font, size, options.depth)
      : (outline: Outline) => outline;

  const glyphs = new Map<number, Glyph>();
  const spend = pixelBudget();
  for (let start = 0; start < codePoints.length; start += BATCH) {
    const batch = codePoints.slice(start, start + BATCH);
    font.outlines(batch, size, options.hinting && !onGrid).forEach((outline, index) => {
      const glyph = rasterize(fit(outline), options.depth);
      spend(glyph.width, glyph.height);
      glyphs.set(batch[index], glyph);
    });
    options.progress(batch.length);
  }

  const pixels = (units: number) => Math.max(0, Math.round((units * size) / font.unitsPerEm));
  const [ascent, descent] = [pixels(font.ascent), pixels(font.descent)];
  const lineHeight = Math.max(1, ascent + descent, pixels(font.ascent + font.descent + font.lineGap));
  checkLengths("its line", lineHeight);
  const kerning = options.kerning ? font.kerning(codePoints, size) : new Map<number, never>();
  return {
    name: font.name,
    notice: font.notice,
    size,
    ascent,
    descent,
    lineHeight,
    depth: options.depth,
    glyphs,
    kerning,
  };
}
