import { graphemes, type Font } from "#fonts";
import { usePanel } from "#renderer";

/** The pixels of one cell of a character panel. */
export const CELL = { width: 5, height: 8 } as const;

/** How many pixels a line of text needs, for choosing a layout before there is one. */
export function textWidth(text: string, font: Font): number {
  let [pen, width, previous] = [0, 0, 0];
  for (const char of graphemes(text)) {
    const code = char.codePointAt(0) ?? 0;
    const { advance = font.lineHeight, left = 0, width: ink = 0 } = font.glyph(code) ?? font.glyph(0xfffd) ?? {};
    pen = Math.max(pen + (previous && font.kerning ? font.kerning(previous, code) : 0), -left);
    width = Math.max(width, pen + advance, pen + left + ink);
    pen += advance;
    previous = code;
  }
  return width;
}

/** Text in one font as the panel lays it out, in pixels. */
export interface Ruler {
  readonly lineHeight: number;
  readonly widthOf: (text: string) => number;
}

export function useRuler(font: Font): Ruler {
  return usePanel().kind === "cells"
    ? { lineHeight: CELL.height, widthOf: (text) => graphemes(text).length * CELL.width }
    : { lineHeight: font.lineHeight, widthOf: (text) => textWidth(text, font) };
}
