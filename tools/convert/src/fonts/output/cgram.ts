import { Bitmap, CELL_HEIGHT, CELL_WIDTH, DotwireError } from "#core";
import { type FontData, type Glyph, metricsHolding } from "#fonts";
import { listCharacters } from "../describe.ts";
import { drawGlyph } from "./draw.ts";
import type { Language } from "./module.ts";
import { HEADER, quote } from "./source-code.ts";

const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));

/** A glyph keeps its place on the line where it can, and is moved into the cell where it cannot. */
function cellRows(glyph: Glyph, baseline: number): number[] {
  const cell = new Bitmap(CELL_WIDTH, CELL_HEIGHT, 1);
  const centring = Math.max(0, CELL_WIDTH + 1 - glyph.advance) >> 1;
  const x = clamp(glyph.left + centring, 0, CELL_WIDTH - glyph.width);
  const y = clamp(baseline - glyph.top, 0, CELL_HEIGHT - glyph.height);
  drawGlyph(cell, glyph, x - glyph.left, y + glyph.top);
  return Array.from({ length: CELL_HEIGHT }, (_, row) =>
    cell.pixels.subarray(row * CELL_WIDTH, (row + 1) * CELL_WIDTH).reduce((bits, dot) => (bits << 1) | dot, 0),
  );
}

/** A module of 5x8 glyphs by character, as CGRAM takes them. Refuses a font with glyphs that would lose ink. */
export function cgramModule(font: FontData, language: Language): string {
  const glyphs = [...font.glyphs].sort(([a], [b]) => a - b);
  const tooLarge = glyphs.filter(([, { width, height }]) => width > CELL_WIDTH || height > CELL_HEIGHT);
  if (tooLarge.length > 0) {
    const characters = listCharacters(
      tooLarge.map(([codePoint]) => String.fromCodePoint(codePoint)),
      8,
    );
    throw new DotwireError(
      `These do not fit a cell of 5x8 dots: ${characters}. Leave them out, or use a smaller font.`,
    );
  }
  // The ROM's letters stand on the seventh row.
  const { descent } = metricsHolding({ ascent: 0, descent: 1, lineHeight: 0 }, font.glyphs.values());
  const baseline = CELL_HEIGHT - (font.ascent + font.descent <= CELL_HEIGHT ? descent : 1);
  const entries = glyphs.map(([codePoint, glyph]) => {
    const rows = cellRows(glyph, baseline).map((row) => `0b${row.toString(2).padStart(CELL_WIDTH, "0")}`);
    return `  ${quote(String.fromCodePoint(codePoint))}: [${rows.join(", ")}],\n`;
  });
  return `${HEADER}
export const name = ${quote(font.name)};
export const notice = ${quote(font.notice)};

/** Eight rows a character, top first, with the leftmost dot in bit 4. */
// prettier-ignore
export default {
${entries.join("")}}${language === "ts" ? " as const" : ""};
`;
}
