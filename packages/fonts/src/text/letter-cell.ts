import { BLANK_CELL, CELL_HEIGHT, CELL_WIDTH, type Cell } from "#core";
import type { Font } from "../font.ts";
import { findGlyph } from "./glyph-for.ts";

/** The cell for one user-perceived character, drawn from the first font that has it small enough for 5x8 dots. */
export function cellFromFonts(char: string, fonts: readonly Font[]): Cell {
  if (/^\p{Zs}$/u.test(char)) return BLANK_CELL;
  for (const font of fonts) {
    const glyph = font.ascent + font.descent <= CELL_HEIGHT ? findGlyph(font, char) : undefined;
    if (!glyph || glyph.width > CELL_WIDTH) continue;
    const left = Math.max(0, Math.min(glyph.left, CELL_WIDTH - glyph.width));
    const top = CELL_HEIGHT - Math.max(1, font.descent) - glyph.top;
    const rows = Array.from({ length: CELL_HEIGHT }, (_, y) => {
      const row = y - Math.max(0, top);
      let bits = 0;
      for (let x = 0; x < glyph.width && row >= 0 && row < glyph.height; x++) {
        if (glyph.coverage[row * glyph.width + x] >= 8) bits |= 16 >> (left + x);
      }
      return bits;
    });
    return { char, rows };
  }
  return { char };
}
