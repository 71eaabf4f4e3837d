import { graphemes, type Font } from "#fonts";
import { usePanel } from "#renderer";
import { useTheme } from "./theme.tsx";

const CELL_WIDTH = 5;

/**
 * Returns a function that tells how many pixels a line of text needs in the theme's font, so that a widget can choose
 * its form before it is laid out. It leaves kerning out, which is near enough for that.
 */
export function useTextWidth(): (text: string) => number {
  const { font } = useTheme();
  const isCells = usePanel().kind === "cells";
  return (text) => graphemes(text).reduce((sum, char) => sum + (isCells ? CELL_WIDTH : advanceOf(font, char)), 0);
}

/** Whether a line of the panel holds fewer than twelve digits, as on 8x2 cells or a small OLED on its side. */
export function useIsNarrow(): boolean {
  return usePanel().width < 12 * useTextWidth()("0");
}

function advanceOf(font: Font, char: string): number {
  return (font.glyph(char.codePointAt(0) ?? 0) ?? font.glyph(0x30))?.advance ?? 0;
}
