import type { Font } from "./font.ts";

/**
 * A font that takes each character from the first of the given fonts that has it. They share a baseline, and the
 * line is as high as the highest of them needs.
 */
export function withFallback(font: Font, ...fallbacks: readonly Font[]): Font {
  const chain = [font, ...fallbacks];
  const ownerOf = (codePoint: number) => chain.find((candidate) => candidate.glyph(codePoint));
  const largest = (metric: "ascent" | "descent" | "lineHeight") => Math.max(...chain.map((each) => each[metric]));
  return {
    name: chain.map(({ name }) => name).join(", "),
    ascent: largest("ascent"),
    descent: largest("descent"),
    lineHeight: largest("lineHeight"),
    glyph: (codePoint) => ownerOf(codePoint)?.glyph(codePoint),
    kerning(left, right) {
      const owner = ownerOf(left);
      return owner?.kerning && owner === ownerOf(right) ? owner.kerning(left, right) : 0;
    },
  };
}
