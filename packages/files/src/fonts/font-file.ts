import type { FontData, KerningTable } from "#fonts";

/** Takes a sentence about something that had to be decided. */
export type Warn = (message: string) => void;

export interface BitmapFont extends FontData {
  readonly kind: "bitmap";
}

/** In pixels from the pen, with y upwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A closed polygon. */
export type Contour = readonly Point[];

export interface Outline {
  readonly contours: readonly Contour[];
  /** In pixels, not rounded. */
  readonly advance: number;
  /** Whether the font's own instructions fitted it to the pixel grid. */
  readonly hinted: boolean;
}

export interface OutlineFont {
  readonly kind: "outline";
  readonly name: string;
  readonly notice: string;
  readonly unitsPerEm: number;
  /** In font units. */
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  /** Rising. */
  readonly codePoints: readonly number[];
  /** Whether a weight was asked for and the font could follow. */
  readonly weighted: boolean;
  /** `size` is the em in pixels. Ask for a few hundred at a time: each call has a time limit. */
  outlines(codePoints: readonly number[], size: number, hinting: boolean): Outline[];
  /** The pairs among these characters, in whole pixels. */
  kerning(codePoints: readonly number[], size: number): KerningTable;
}

export type FontFile = BitmapFont | OutlineFont;
