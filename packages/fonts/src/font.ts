/** One character's picture. All lengths are pixels. */
export interface Glyph {
  /** How far the pen moves on. */
  readonly advance: number;
  /** From the pen to the picture's left edge; negative where ink hangs out to the left. */
  readonly left: number;
  /** How many of the picture's rows lie above the baseline. */
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** One byte a pixel, row by row, from 0 (no ink) to 15 (full ink), whatever the font's depth. */
  readonly coverage: Uint8Array;
}

/** A bitmap font. All lengths are pixels. */
export interface Font {
  readonly name: string;
  /** No glyph reaches higher above the baseline than this, nor lower than `descent`. */
  readonly ascent: number;
  readonly descent: number;
  /** From one baseline to the next. */
  readonly lineHeight: number;
  /** The same object on every call, or nothing if the font lacks the character. */
  glyph(codePoint: number): Glyph | undefined;
  /** What to add to the advance between two characters. */
  kerning?(left: number, right: number): number;
}
