import { type FontData, FULL_INK, type Glyph, metricsHolding } from "#fonts";
import type { BitmapFont } from "./font-file.ts";
import { checkLengths } from "./limits.ts";

/** Spreads rows of bits, the leftmost pixel in the highest bit of the first byte, into a byte a pixel. */
export function spreadBits(bytes: Uint8Array, stride: number, width: number, height: number): Uint8Array {
  const coverage = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (bytes[y * stride + (x >> 3)] & (0x80 >> (x & 7))) coverage[y * width + x] = FULL_INK;
    }
  }
  return coverage;
}

/** The X properties of a BDF or PCF font. */
export type Properties = Map<string, string>;

/** A name such as "Fixed Bold" and the copyright notice. */
export function describeFont(properties: Properties): Pick<FontData, "name" | "notice"> {
  const text = (key: string) => properties.get(key)?.trim() ?? "";
  const weight = /^(medium|regular|normal)$/i.test(text("WEIGHT_NAME")) ? "" : text("WEIGHT_NAME");
  const slant = /^[io]$/i.test(text("SLANT")) ? "Italic" : "";
  const name = text("FAMILY_NAME") ? [text("FAMILY_NAME"), weight, slant].filter(Boolean).join(" ") : text("FONT");
  return { name, notice: [text("COPYRIGHT"), text("NOTICE")].filter(Boolean).join("\n") };
}

export function bitmapFont(
  { name, notice, ascent, descent }: Pick<FontData, "name" | "notice" | "ascent" | "descent">,
  glyphs: Map<number, Glyph>,
  depth: FontData["depth"] = 1,
): BitmapFont {
  checkLengths("its line", ascent, descent);
  const declared = { ascent: Math.max(0, ascent), descent: Math.max(0, descent), lineHeight: ascent + descent };
  const held = metricsHolding(declared, glyphs.values());
  const metrics = declared.lineHeight > 0 ? declared : { ...held, lineHeight: Math.max(1, held.ascent + held.descent) };
  return { kind: "bitmap", name, notice, ...metrics, depth, glyphs, kerning: new Map() };
}
