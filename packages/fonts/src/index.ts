export type { Font, Glyph } from "./font.ts";
