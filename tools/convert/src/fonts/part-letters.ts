import type { OutlineFont } from "#files/fonts";
import type { Glyph, KerningTable } from "#fonts";
import { marginsOf } from "./kerning.ts";
import { boundsOf } from "./raster/strands.ts";

/** Latin, Greek and Cyrillic. The letters of later scripts are often meant to join. */
const isLetter = (codePoint: number) => codePoint < 0x500 && /\p{L}/u.test(String.fromCodePoint(codePoint));

function isMonospaced(font: OutlineFont): boolean {
  const [narrow, wide] = font.outlines([0x69, 0x6d], font.unitsPerEm, false);
  return narrow.advance === wide.advance;
}

/**
 * A font's own hinting can push a letter against the next, so that "cl" reads as "d". This adds a pixel of kerning
 * where letters that were drawn apart meet on two rows or more. Contact on one row, as in "ft", harms no reading.
 */
export function partLetters(font: OutlineFont, glyphs: ReadonlyMap<number, Glyph>, kerning: KerningTable): void {
  if (isMonospaced(font)) return;
  const codePoints = [...glyphs.keys()].filter(isLetter);
  const letters = font.outlines(codePoints, font.unitsPerEm, false).map(({ contours, advance }, index) => {
    const glyph = glyphs.get(codePoints[index])!;
    const { left, right } = boundsOf(contours);
    return { codePoint: codePoints[index], top: glyph.top, ...marginsOf(glyph), left, right: advance - right };
  });
  for (const first of letters.filter(({ after }) => after.filter((margin) => margin <= 0).length >= 2)) {
    const row = new Map(kerning.get(first.codePoint));
    for (const second of letters) {
      if (first.right + second.left <= 0 || (row.get(second.codePoint) ?? 0) > 0) continue;
      const gaps = first.after.map((margin, y) => margin + (second.before[y + second.top - first.top] ?? Infinity));
      if (gaps.filter((gap) => gap <= 0).length >= 2) row.set(second.codePoint, 1);
    }
    if (row.size > 0) kerning.set(first.codePoint, row);
  }
}
