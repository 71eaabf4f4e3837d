import { Bitmap, type Depth, DotwireError, toAscii } from "#core";
import { baselineOf, type Font, FULL_INK, type Glyph, graphemes, heightOfLines, setLine } from "#fonts";

const MAX_PREVIEW_PIXELS = 16_000_000;

/** Draws a glyph with its pen at `x` on the baseline `y`, scaled to at most `brightest`. */
export function drawGlyph(target: Bitmap, glyph: Glyph, x: number, y: number, brightest = target.maxLevel): void {
  glyph.coverage.forEach((ink, index) => {
    const column = x + glyph.left + (index % glyph.width);
    const row = y - glyph.top + Math.floor(index / glyph.width);
    target.set(column, row, Math.max(target.get(column, row), Math.round((ink * brightest) / FULL_INK)));
  });
}

/** Text as an app would show it, a line of output per pixel row: `#` is lit, `.` dark, and a hex digit a shade. */
export function preview(font: Font, depth: Depth, text: string): string[] {
  const lines = text.split(/\r?\n/).map((line) => setLine(font, graphemes(line)));
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const height = heightOfLines(font, lines.length);
  if (width * height > MAX_PREVIEW_PIXELS) {
    throw new DotwireError(`The preview is larger than the limit of ${MAX_PREVIEW_PIXELS} pixels. Use a shorter text.`);
  }
  const picture = new Bitmap(width, height, depth);
  lines.forEach(({ glyphs }, index) => {
    for (const { glyph, x } of glyphs) drawGlyph(picture, glyph, x, baselineOf(font) + index * font.lineHeight);
  });
  return toAscii(picture);
}
