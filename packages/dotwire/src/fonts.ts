export { type Font, type Glyph, type GlyphArt, type PackedFont, unpackFont, withFallback, withGlyphs } from "#fonts";
export { cell, grid, large, sans, smooth, tiny } from "#fonts/builtin";
