import { type Depth, DotwireError } from "#core";
import type { GlyphArt } from "#fonts";

export const MAX_SIZE = 256;

/** Which characters to keep. What the options name adds up; with none of them, all are kept. */
export interface CharacterChoice {
  /** The characters of this text. */
  readonly chars?: string;
  /** Such as `"0x20-0x7e"`, `"U+20AC"`, `"a-z"` or `"cyrillic"`. */
  readonly ranges?: readonly string[];
  /** Source files or folders of an app: the characters of their strings and JSX text, and printable ASCII. */
  readonly charsFrom?: readonly string[];
}

export interface DrawingOptions {
  /** The em of an outline font in pixels, up to 256. Default: the natural size of a pixel-style font. */
  readonly size?: number;
  /** The weight of a variable font, such as 700. Default: the font's own. */
  readonly weight?: number;
  /** Whether to fit outlines to the pixel grid. Default true. */
  readonly hinting?: boolean;
}

/** One file of a merge, with what holds for it alone. Its choice of characters narrows the overall one. */
export interface FontSource extends DrawingOptions, CharacterChoice {
  readonly path: string;
  /** Which font of a collection (.ttc), counted from 1. Default 1. */
  readonly face?: number;
}

export interface FontOptions extends DrawingOptions, CharacterChoice {
  /** Bits a pixel. Default 1, or the depth of a gray BDF file. */
  readonly bpp?: Depth;
  /** Default true. */
  readonly kerning?: boolean;
  /** From one baseline to the next, in pixels. Default: as the first font was designed. */
  readonly lineHeight?: number;
  /** Default: the first font's own name. */
  readonly name?: string;
  /** Glyphs to redraw or add, by character. */
  readonly glyphs?: Readonly<Record<string, GlyphArt>>;
  /** Called every hundred glyphs or so. The count runs once for each BDF or PCF file, and once for all outlines. */
  readonly onProgress?: (done: number, total: number) => void;
}

function checkNumber(what: string, value: number | undefined, max: number, whole = false): void {
  if (value === undefined || (value >= 1 && value <= max && (!whole || Number.isInteger(value)))) return;
  throw new DotwireError(`The ${what} cannot be ${value}. Use a ${whole ? "whole " : ""}number from 1 to ${max}.`);
}

export function checkOptions(sources: readonly FontSource[], options: FontOptions): void {
  if (sources.length === 0) throw new DotwireError("There is no font to convert. Name at least one file.");
  for (const { size, weight } of [options, ...sources]) {
    checkNumber("size", size, MAX_SIZE);
    checkNumber("weight", weight, 1000);
  }
  for (const { face } of sources) checkNumber("face", face, 1000, true);
  checkNumber("line height", options.lineHeight, 2 * MAX_SIZE, true);
  if (![undefined, 1, 2, 4].includes(options.bpp)) {
    throw new DotwireError(`A font cannot have ${options.bpp} bits a pixel. Use 1, 2 or 4.`);
  }
}
