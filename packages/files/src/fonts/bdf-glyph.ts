import { DotwireError, type Depth } from "#core";
import { FULL_INK, type Glyph, trimGlyph } from "#fonts";
import { type Line, numbersOf } from "./bdf-lines.ts";
import { checkLengths } from "./limits.ts";

/** What stands between STARTCHAR and ENDCHAR. */
export interface GlyphText {
  readonly start: Line;
  readonly fields: Map<string, Line>;
  readonly rows: Line[];
}

export interface GlyphContext {
  /** The lines before the first glyph, by keyword. */
  readonly header: ReadonlyMap<string, Line>;
  /** Bits a pixel in the file. */
  readonly bits: Depth | 8;
  readonly spend: (width: number, height: number) => void;
  readonly warn: (line: Line, message: string) => void;
}

function readBox({ start, fields }: GlyphText, { header, warn }: GlyphContext): number[] {
  const line = fields.get("BBX") ?? start;
  const own = numbersOf(fields.get("BBX"), 4);
  const box = own ?? numbersOf(header.get("FONTBOUNDINGBOX"), 4);
  if (!box) throw new DotwireError(`line ${line.number}: the glyph has no box. Give it a BBX line of four numbers.`);
  if (!own) warn(line, "the glyph has no BBX of four numbers, so the font's box is used.");
  checkLengths(`line ${line.number}: the glyph`, ...box, box[1] + box[3]);
  if (box[0] >= 0 && box[1] >= 0) return box;
  warn(line, "the glyph's box has a negative size, so the glyph is left blank.");
  return [0, 0, 0, 0];
}

function readAdvance({ start, fields }: GlyphText, { header, warn }: GlyphContext, inkEnd: number): number {
  const line = fields.get("DWIDTH") ?? header.get("DWIDTH");
  const [given] = numbersOf(line, 1) ?? [];
  const advance = Math.max(0, given ?? inkEnd);
  if (advance !== given) warn(line ?? start, `the glyph has no DWIDTH of 0 or more, so it advances by ${advance}.`);
  checkLengths(`line ${(line ?? start).number}: the glyph`, advance);
  return advance;
}

function readRow(row: Line, pixels: Uint8Array, { bits, warn }: GlyphContext): void {
  const hex = (row.keyword + row.rest).replace(/\s/g, "").replace(/^0X/, "");
  if (!/^[0-9A-F]*$/i.test(hex)) return warn(row, "the row is not hexadecimal, so it is left blank.");
  if (hex.length * 4 < pixels.length * bits) warn(row, "the row is shorter than the box, so its end is left blank.");
  // Of an 8-bit pixel, only the first digit is kept.
  const used = Math.min(4, bits);
  const mask = (1 << used) - 1;
  for (let x = 0, bit = 0; x < pixels.length && bit < hex.length * 4; x++, bit += bits) {
    pixels[x] = (((parseInt(hex[bit >> 2], 16) >> (4 - used - (bit & 3))) & mask) * FULL_INK) / mask;
  }
  const end = pixels.length * bits;
  const spill = (parseInt(hex[end >> 2], 16) & (15 >> (end & 3))) !== 0 || /[^0]/.test(hex.slice((end >> 2) + 1));
  if (spill) warn(row, "the row has ink to the right of the box, which is left out.");
}

export function readGlyph(text: GlyphText, context: GlyphContext): Glyph {
  const [width, height, left, bottom] = readBox(text, context);
  const advance = readAdvance(text, context, left + width);
  context.spend(width, height);
  const coverage = new Uint8Array(width * height);
  const { rows } = text;
  if (rows.length !== height && width > 0) {
    const decision = rows.length > height ? "the rest is left out" : "the rest is left blank";
    context.warn(
      text.fields.get("BITMAP") ?? text.start,
      `the box has ${height} rows and the bitmap ${rows.length}; ${decision}.`,
    );
  }
  rows.slice(0, height).forEach((row, y) => readRow(row, coverage.subarray(y * width, (y + 1) * width), context));
  return trimGlyph({ advance, left, top: bottom + height, width, height, coverage });
}
