import { type Glyph, trimGlyph } from "#fonts";

/** Of 15. */
const FAINT = 5;

const rowsOf = ({ width, height, coverage }: Glyph) =>
  Array.from({ length: height }, (_, y) => coverage.subarray(y * width, (y + 1) * width));

/** How much the picture changes if a row goes: nothing for a gap or for a row that a neighbour repeats. */
function lossWithout(rows: readonly Uint8Array[], y: number): number {
  const difference = (other?: Uint8Array) =>
    other ? rows[y].reduce((sum, ink, x) => sum + Math.abs(ink - other[x]), 0) : Infinity;
  const ink = rows[y].reduce((sum, each) => sum + each, 0);
  // A repeated row goes before the gap under an accent, and that before any other.
  return ink === 0 ? 12 : Math.min(difference(rows[y - 1]), difference(rows[y + 1]));
}

/** Drops the rows that say least until the glyph reaches no further from the baseline than given. */
export function squeeze(glyph: Glyph, ascent: number, descent: number): Glyph {
  const rows = rowsOf(glyph);
  let { top } = glyph;
  const dropOne = (from: number, to: number) => {
    const losses = rows.map((_, y) => (y >= from && y < to ? lossWithout(rows, y) : Infinity));
    rows.splice(Math.max(from, losses.indexOf(Math.min(...losses))), 1);
  };
  for (; top > ascent; top--) if (rows.length >= top) dropOne(0, top);
  while (rows.length - top > descent) dropOne(Math.max(0, top), rows.length);
  return { ...glyph, top, height: rows.length, coverage: Uint8Array.from(rows.flatMap((row) => [...row])) };
}

/** Both pictures in one glyph, with the first one's advance. */
export function overlay(base: Glyph, mark: Glyph): Glyph {
  const parts = [base, mark].filter(({ width }) => width > 0);
  const left = Math.min(...parts.map((part) => part.left));
  const top = Math.max(...parts.map((part) => part.top));
  const width = Math.max(...parts.map((part) => part.left + part.width)) - left;
  const height = top - Math.min(...parts.map((part) => part.top - part.height));
  const coverage = new Uint8Array(width * height);
  for (const part of parts) {
    part.coverage.forEach((ink, index) => {
      const at = (top - part.top + Math.floor(index / part.width)) * width + part.left - left + (index % part.width);
      coverage[at] = Math.max(coverage[at], ink);
    });
  }
  return trimGlyph({ advance: base.advance, left, top, width, height, coverage });
}

/** Moves the ink right if it starts before the pen, and advances far enough to leave `gap` columns after it. */
export function spaced(glyph: Glyph, gap: number): Glyph {
  const shift = Math.max(0, -glyph.left);
  const left = glyph.left + shift;
  return { ...glyph, left, advance: Math.max(glyph.advance + shift, left + glyph.width + gap) };
}

/** Leaves exactly one column after the glyph, not counting columns too faint to be seen as part of it. */
export function evenlySpaced(glyph: Glyph): Glyph {
  const { width, coverage } = glyph;
  const isSeen = (x: number) => coverage.some((ink, index) => index % width === x && ink >= FAINT);
  const seen = Array.from({ length: width }, (_, x) => isSeen(x));
  const [first, last] = [seen.indexOf(true), seen.lastIndexOf(true)];
  if (first < 0) return glyph;
  // The faint columns go, so that no ink overlaps a neighbour.
  const kept = coverage.filter((_, index) => index % width >= first && index % width <= last);
  return trimGlyph({ ...glyph, left: 0, width: last - first + 1, advance: last - first + 2, coverage: kept });
}

/** The glyph without what lies above the given height. */
export function dotless(glyph: Glyph, xHeight: number): Glyph {
  return trimGlyph({ ...glyph, coverage: glyph.coverage.slice().fill(0, 0, (glyph.top - xHeight) * glyph.width) });
}
