import type { FontData, Glyph, KerningTable } from "#fonts";

/** Below this ink level a pixel is too faint to join two letters. */
const SOLID = 8;

/** For each row from the top, how far the ink stays from the left and from the right end of the advance. */
export function marginsOf({ advance, left, width, height, coverage }: Glyph): { before: number[]; after: number[] } {
  const rows = Array.from({ length: height }, (_, y) => coverage.subarray(y * width, (y + 1) * width));
  const margin = (x: number, distance: number) => (x < 0 ? Infinity : distance);
  const isSolid = (ink: number) => ink >= SOLID;
  return {
    before: rows.map((row) => row.findIndex(isSolid)).map((x) => margin(x, left + x)),
    after: rows.map((row) => row.findLastIndex(isSolid)).map((x) => margin(x, advance - left - x - 1)),
  };
}

/** Makes a function that gives the fewest blank pixels between two neighbours on any row. */
export function gapMeter(): (left: Glyph, right: Glyph) => number {
  const known = new Map<Glyph, ReturnType<typeof marginsOf>>();
  const margins = (glyph: Glyph) => known.get(glyph) ?? known.set(glyph, marginsOf(glyph)).get(glyph)!;
  return (left, right) => {
    const { before } = margins(right);
    const shift = right.top - left.top;
    return margins(left).after.reduce(
      (gap, after, y) => Math.min(gap, after + (before[y + shift] ?? Infinity)),
      Infinity,
    );
  };
}

/**
 * The pairs of a font whose glyphs are both in it. Kerning was designed for outlines, and rounded to whole pixels it
 * can run two letters together, so each pair is held back to leave a pixel between them.
 */
export function usableKerning({ glyphs, kerning }: Pick<FontData, "glyphs" | "kerning">): KerningTable {
  const gapBetween = gapMeter();
  const table: KerningTable = new Map();
  for (const [leftCode, pairs] of kerning) {
    const left = glyphs.get(leftCode);
    const row = new Map<number, number>();
    for (const [rightCode, wanted] of pairs) {
      const right = glyphs.get(rightCode);
      if (!left || !right) continue;
      const allowed = wanted > 0 ? wanted : Math.min(0, Math.max(wanted, 1 - gapBetween(left, right)));
      if (allowed !== 0) row.set(rightCode, allowed);
    }
    if (row.size > 0) table.set(leftCode, row);
  }
  return table;
}
