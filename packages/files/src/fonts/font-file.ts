import type { FontData, Glyph, KerningTable } from "#fonts";

/** Takes a sentence about something that had to be decided. */
export type Warn = (message: string) => void;

export interface ReadOptions {
  /** For variable fonts. */
  readonly weight?: number;
  /** Which font of a collection, counted from 1. */
  readonly face?: number;
  readonly warn: Warn;
  /** Called after each glyph of a BDF or PCF file, which are read whole. */
  readonly progress?: (done: number, total: number) => void;
}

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

/** The bitmaps that an OpenType font carries for one size. All lengths are pixels. */
export interface Strike {
  /** The em. */
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
  glyph(codePoint: number): Glyph | undefined;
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
  /** False for a font of nothing but strikes, whose outlines are all empty. */
  readonly scalable: boolean;
  readonly strikes: readonly Strike[];
  /** Whether a weight was asked for and the font could follow. */
  readonly weighted: boolean;
  /** `size` is the em in pixels. Ask for a few hundred at a time: each call has a time limit. */
  outlines(codePoints: readonly number[], size: number, hinting: boolean): Outline[];
  /** The pairs among these characters, in whole pixels. */
  kerning(codePoints: readonly number[], size: number): KerningTable;
}

export type FontFile = BitmapFont | OutlineFont;
