import { NATIVE_CELL } from "#core";
import type { Font, Glyph } from "#fonts";
import { cell } from "#fonts/builtin";

const glyphs = new Map<number, Glyph>();

/**
 * The chip's own 8x8 font, which costs about a byte a character on the SED1335 and T8000. Its exact pixels are the chip's.
 * Other panels, and text that the chip cannot draw where it stands, get a stand-in of the same size.
 */
export const romFont: Font = {
  name: "ROM",
  ascent: NATIVE_CELL - 1,
  descent: 1,
  lineHeight: NATIVE_CELL,
  glyph(codePoint) {
    const standIn = glyphs.has(codePoint) ? undefined : cell.glyph(codePoint);
    if (standIn) glyphs.set(codePoint, { ...standIn, advance: NATIVE_CELL });
    return glyphs.get(codePoint);
  },
};
