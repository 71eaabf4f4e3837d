import { CELL_HEIGHT } from "#core";

/** Symbols below this are character codes; from here on a symbol spells out the 40 dots of a glyph. */
const FIRST_GLYPH = 256;

export const SPACE = 0x20;
export const SLOTS = 8;

export function isGlyph(symbol: number): boolean {
  return symbol >= FIRST_GLYPH;
}

/** The symbol of the eight rows that begin at `from`. Equal dots give equal symbols. */
export function glyphOf(rows: ArrayLike<number>, from = 0): number {
  let dots = 0;
  for (let y = 0; y < CELL_HEIGHT; y++) dots = dots * 32 + (rows[from + y] & 31);
  return FIRST_GLYPH + dots;
}

export function rowsOf(glyph: number): number[] {
  const rows: number[] = [];
  for (let dots = glyph - FIRST_GLYPH; rows.length < CELL_HEIGHT; dots = Math.floor(dots / 32)) rows.push(dots % 32);
  return rows.reverse();
}

/** A bar that is `width` dots wide from the left edge, on the rows from `top` to `bottom`. */
export function barRows(width: number, top = 0, bottom = CELL_HEIGHT - 1): number[] {
  return Array.from({ length: CELL_HEIGHT }, (_, y) => (y >= top && y <= bottom ? (31 << (5 - width)) & 31 : 0));
}

/** The glyphs of a screen, each once. */
export function glyphsIn(screen: readonly number[]): number[] {
  const glyphs: number[] = [];
  for (const symbol of screen) if (isGlyph(symbol) && !glyphs.includes(symbol)) glyphs.push(symbol);
  return glyphs;
}
