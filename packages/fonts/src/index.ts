export { drawGlyphs, type GlyphArt, type PlacedArt, withGlyphs } from "./art.ts";
export { withFallback } from "./fallback.ts";
export type { Font, Glyph } from "./font.ts";
export { type FontData, FULL_INK, type KerningTable, metricsHolding, trimGlyph } from "./font-data.ts";
export { MAX_GLYPH_SIZE, type PackedFont } from "./packed/format.ts";
export { packFont } from "./packed/pack.ts";
export { unpackFont } from "./packed/unpack.ts";
export * from "./text/index.ts";
