import { DotwireError, fromAscii } from "#core";
import type { Font, Glyph } from "./font.ts";
import { metricsHolding, trimGlyph } from "./font-data.ts";
import { MAX_GLYPH_SIZE } from "./packed/format.ts";

/** A picture with its place on the line. All lengths are pixels. */
export interface PlacedArt {
  /** Top first: `#` is ink, `.` is none, and a hex digit is a shade between. */
  readonly rows: readonly string[];
  /** How many rows lie above the baseline. Default: all, or the font's ascent if they fill the font's height. */
  readonly top?: number;
  /** From the pen to the first column. Default 0. */
  readonly left?: number;
  /** Default: that of the glyph replaced if the picture fits in it, or else the picture's width plus 1. */
  readonly advance?: number;
}

/** A glyph drawn as text: its rows, or its rows and their place. */
export type GlyphArt = readonly string[] | PlacedArt;

type Host = Pick<Font, "ascent" | "descent" | "glyph">;

function onlyCodePoint(character: string): number {
  const [first, second] = Array.from(character).length === 1 ? [character] : character.normalize();
  if (first !== undefined && second === undefined) return first.codePointAt(0)!;
  throw new DotwireError(`A glyph stands for one character, not ${JSON.stringify(character)}. Name each separately.`);
}

function drawGlyph(host: Host, codePoint: number, art: GlyphArt): Glyph {
  const placed: PlacedArt = "rows" in art ? art : { rows: art };
  const width = placed.rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const height = placed.rows.length;
  const replaced = host.glyph(codePoint)?.advance ?? -1;
  const { left = 0, top = height === host.ascent + host.descent ? host.ascent : height } = placed;
  const { advance = left + width <= replaced ? replaced : Math.max(0, left + width + 1) } = placed;
  const fits = (length: number) => Number.isInteger(length) && Math.abs(length) <= MAX_GLYPH_SIZE;
  if (![width, height, left, top, advance].every(fits) || advance < 0) {
    throw new DotwireError(
      `The glyph for ${JSON.stringify(String.fromCodePoint(codePoint))} is too large or wrongly placed. ` +
        `Use whole numbers of pixels, up to ${MAX_GLYPH_SIZE}.`,
    );
  }
  return trimGlyph({ advance, left, top, width, height, coverage: fromAscii(placed.rows, 4).pixels });
}

/** Turns art, by character, into glyphs for a font, by code point. */
export function drawGlyphs(host: Host, art: Readonly<Record<string, GlyphArt>>): Map<number, Glyph> {
  return new Map(
    Object.entries(art).map(([character, picture]) => {
      const codePoint = onlyCodePoint(character);
      return [codePoint, drawGlyph(host, codePoint, picture)];
    }),
  );
}

/** A copy of a font with some characters redrawn or added. These lose their kerning. */
export function withGlyphs(font: Font, art: Readonly<Record<string, GlyphArt>>): Font {
  const drawn = drawGlyphs(font, art);
  return {
    name: font.name,
    ...metricsHolding(font, drawn.values()),
    glyph: (codePoint) => drawn.get(codePoint) ?? font.glyph(codePoint),
    kerning: (left, right) => (drawn.has(left) || drawn.has(right) ? 0 : (font.kerning?.(left, right) ?? 0)),
  };
}
