import type { Depth } from "#core";

export const FORMAT_VERSION = 1;

/** The most pixels that a glyph may be wide or high, or lie from the pen. */
export const MAX_GLYPH_SIZE = 512;

/** A font as a generated module stores it. docs/fonts.md gives the layout of the strings. */
export interface PackedFont {
  readonly version: number;
  readonly name: string;
  /** Copyright and licence text of the sources. */
  readonly notice: string;
  readonly ascent: number;
  readonly descent: number;
  readonly lineHeight: number;
  readonly depth: Depth;
  /** The first code point of each block, rising. */
  readonly starts: readonly number[];
  /** A few glyphs each. */
  readonly blocks: readonly string[];
  /** Rows of kerning pairs, each shared by the left characters that kern alike. */
  readonly kerning: readonly string[];
}
