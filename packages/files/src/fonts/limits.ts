import { DotwireError } from "#core";
import { MAX_GLYPH_SIZE } from "#fonts";
import { MIB } from "../read.ts";

export const MAX_FILE_BYTES = 64 * MIB;
/** After gzip, WOFF or WOFF2 is undone. */
export const MAX_UNPACKED_BYTES = 96 * MIB;
const MAX_GLYPHS = 131_072;
/** Of all glyphs together. */
export const MAX_PIXELS = 256 * MIB;

export function damaged(reason: string): DotwireError {
  return new DotwireError(`it is cut short or damaged (${reason}). Get a fresh copy of the font.`);
}

export function unpacksTooLarge(): DotwireError {
  return new DotwireError(`it unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MIB} MiB. Use a smaller font.`);
}

export function checkGlyphCount(count: number): void {
  if (count <= MAX_GLYPHS) return;
  throw new DotwireError(`it has more than the limit of ${MAX_GLYPHS} glyphs. Use a smaller font.`);
}

/** Checks sizes and offsets in pixels. */
export function checkLengths(what: string, ...lengths: number[]): void {
  if (lengths.every((length) => Math.abs(length) <= MAX_GLYPH_SIZE)) return;
  throw new DotwireError(`${what} is larger than the limit of ${MAX_GLYPH_SIZE} pixels. Use a smaller font or size.`);
}

/** Counts the pixels of one font. Call the result with a glyph's size before making the glyph. */
export function pixelBudget(): (width: number, height: number) => void {
  let total = 0;
  return (width, height) => {
    total += width * height;
    if (total <= MAX_PIXELS) return;
    throw new DotwireError(
      `its glyphs hold more than the limit of ${MAX_PIXELS} pixels. Use fewer characters or a smaller size.`,
    );
  };
}
