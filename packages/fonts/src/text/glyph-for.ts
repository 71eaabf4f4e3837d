import type { Font, Glyph } from "../font.ts";

const BASE_WITH_MARKS = /^.\p{M}*$/u;
const placeholders = new WeakMap<Font, Glyph>();

/** The font's glyph for one user-perceived character. Marks that do not compose are left off their base. */
export function findGlyph(font: Font, char: string): Glyph | undefined {
  if (char.length > 1 && !BASE_WITH_MARKS.test(char)) return undefined;
  return font.glyph(char.codePointAt(0) ?? 0) ?? (/^\p{Zs}$/u.test(char) ? font.glyph(0x20) : undefined);
}

/** As `findGlyph`, with the font's replacement character or a hollow box for what is missing. */
export function glyphFor(font: Font, char: string): Glyph {
  const found = findGlyph(font, char);
  if (found) return found;
  let box = placeholders.get(font);
  if (!box) placeholders.set(font, (box = font.glyph(0xfffd) ?? hollowBox(font)));
  // A font subset to digits still needs gaps between its words.
  return char === " " ? { ...box, width: 0, height: 0 } : box;
}

/** How far the pen moves for a digit: the length of `1ch`. */
export function digitWidth(font: Font): number {
  return font.glyph(0x30)?.advance ?? Math.ceil(font.lineHeight / 2);
}

function hollowBox(font: Font): Glyph {
  const advance = Math.max(4, digitWidth(font));
  const width = advance - 1;
  const height = Math.max(1, font.glyph(0x30)?.top ?? font.ascent);
  const coverage = new Uint8Array(width * height).fill(15);
  for (let y = 1; y < height - 1; y++) coverage.fill(0, y * width + 1, (y + 1) * width - 1);
  return { advance, left: 0, top: height, width, height, coverage };
}
