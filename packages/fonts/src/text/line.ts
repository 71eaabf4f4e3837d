import type { Font, Glyph } from "../font.ts";
import { glyphFor } from "./glyph-for.ts";

export interface PlacedGlyph {
  readonly char: string;
  readonly glyph: Glyph;
  /** The pen, from the line's left edge. */
  readonly x: number;
}

export interface TextLine {
  readonly glyphs: readonly PlacedGlyph[];
  /** Holds all ink, also what hangs out before the first pen position or after the last. */
  readonly width: number;
}

/** Sets `chars[from..to)` on one line, stopping before the first character that would pass `limit`. */
export function setLine(
  font: Font,
  chars: readonly string[],
  from = 0,
  to: number = chars.length,
  limit = Infinity,
): TextLine {
  const glyphs: PlacedGlyph[] = [];
  let pen = 0;
  let width = 0;
  for (let i = from; i < to; i++) {
    const char = chars[i];
    const glyph = glyphFor(font, char);
    if (i > from && font.kerning) pen += font.kerning(chars[i - 1].codePointAt(0) ?? 0, char.codePointAt(0) ?? 0);
    pen = Math.max(pen, -glyph.left);
    const right = Math.max(width, pen + glyph.advance, pen + glyph.left + glyph.width);
    if (right > limit) break;
    glyphs.push({ char, glyph, x: pen });
    pen += glyph.advance;
    width = right;
  }
  return { glyphs, width };
}

/** From a line's top to its baseline. */
export function baselineOf(font: Font): number {
  return font.ascent + (Math.max(0, font.lineHeight - font.ascent - font.descent) >> 1);
}

/** The height that holds all ink of so many lines. */
export function heightOfLines(font: Font, count: number): number {
  return (count - 1) * font.lineHeight + Math.max(font.lineHeight, font.ascent + font.descent);
}
