export { digitWidth, glyphFor } from "./glyph-for.ts";
export { graphemes } from "./graphemes.ts";
export { cellFromFonts } from "./letter-cell.ts";
export { baselineOf, heightOfLines, setLine, type PlacedGlyph, type TextLine } from "./line.ts";
export { wrapText } from "./wrap.ts";
