import { type Depth, DotwireError } from "#core";
import { checkLengths, type Outline, type OutlineFont, pixelBudget, type Strike } from "#files/fonts";
import type { FontData, Glyph } from "#fonts";
import { autoHinter } from "./autohint/auto-hinter.ts";
import { naturalSize } from "./natural-size.ts";
import { partLetters } from "./part-letters.ts";
import { rasterize } from "./raster/rasterize.ts";
import { boundsOf } from "./raster/strands.ts";

const BATCH = 128;
/** In pixels. Above this, letters that touch are still told apart. */
const MAX_CROWDED_SIZE = 20;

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

function noSuchSize({ scalable, strikes }: OutlineFont): DotwireError {
  if (strikes.length === 0)
    return new DotwireError("it is scalable and has no natural size. Give one, such as --size 12.");
  const sizes = strikes.map(({ size }) => size).join(", ");
  return new DotwireError(`it has bitmaps ${scalable ? "" : "only "}for the sizes ${sizes}. Choose one with --size.`);
}

function lineOf(font: OutlineFont, size: number, strike?: Strike): Pick<FontData, "ascent" | "descent" | "lineHeight"> {
  const pixels = (units: number) => Math.max(0, Math.round((units * size) / font.unitsPerEm));
  // Some strikes leave their own line at 0.
  if (strike?.ascent)
    return { ascent: strike.ascent, descent: strike.descent, lineHeight: strike.ascent + strike.descent };
  const [ascent, descent] = [pixels(font.ascent), pixels(font.descent)];
  const lineHeight = Math.max(1, ascent + descent, pixels(font.ascent + font.descent + font.lineGap));
  checkLengths("its line", lineHeight);
  return { ascent, descent, lineHeight };
}

/** Draws the given characters of an OpenType font, and tells at which size. */
export function renderOutlines(
  font: OutlineFont,
  codePoints: readonly number[],
  options: RenderOptions,
): FontData & { size: number } {
  const { depth } = options;
  const natural = naturalSize(font);
  const size = options.size ?? natural ?? (font.strikes.length === 1 ? font.strikes[0].size : undefined);
  const usesStrikes = !font.scalable || (options.hinting && depth === 1);
  const strike = font.strikes.find((each) => usesStrikes && each.size === size);
  if (size === undefined || !(font.scalable || strike)) throw noSuchSize(font);
  const onGrid = natural !== undefined && Number.isInteger(size / natural);
  const hinting = options.hinting && !onGrid;
  const fit = onGrid ? snapToGrid : hinting ? autoHinter(font, size, depth) : (outline: Outline) => outline;

  const glyphs = new Map<number, Glyph>();
  const spend = pixelBudget();
  const add = (codePoint: number, glyph?: Glyph) => {
    if (!glyph) return;
    spend(glyph.width, glyph.height);
    glyphs.set(codePoint, glyph);
  };
  for (let start = 0; start < codePoints.length; start += BATCH) {
    const batch = codePoints.slice(start, start + BATCH);
    for (const codePoint of batch) add(codePoint, strike?.glyph(codePoint));
    const rest = batch.filter((codePoint) => font.scalable && !glyphs.has(codePoint));
    font.outlines(rest, size, hinting).forEach((outline, index) => add(rest[index], rasterize(fit(outline), depth)));
    options.progress(batch.length);
  }

  const kerning = options.kerning ? font.kerning(codePoints, size) : new Map<number, never>();
  const mayCrowd = hinting && depth === 1 && !strike && size <= MAX_CROWDED_SIZE;
  if (options.kerning && mayCrowd) partLetters(font, glyphs, kerning);
  return { name: font.name, notice: font.notice, size, ...lineOf(font, size, strike), depth, glyphs, kerning };
}
