export type { BitmapFont, Contour, FontFile, Outline, OutlineFont, Point, Strike, Warn } from "./font-file.ts";
export { checkGlyphCount, checkLengths, pixelBudget } from "./limits.ts";
export { fontError, parseFont, readFontFile } from "./read-font.ts";
