import { type Glyph, trimGlyph } from "#fonts";
import { decodeText } from "../read.ts";
import { bitmapFont, describeFont, type Properties, spreadBits } from "./bitmap-font.ts";
import { addTwins, charsetOf } from "./charsets.ts";
import type { BitmapFont, ReadOptions } from "./font-file.ts";
import { checkGlyphCount, checkLengths, damaged, pixelBudget } from "./limits.ts";

const TABLE_TYPES = { properties: 1, accelerators: 2, metrics: 4, bitmaps: 8, encodings: 32, bdfAccelerators: 256 };
const BIG_ENDIAN = 0x04;
const HIGH_BIT_FIRST = 0x08;
const COMPRESSED_METRICS = 0x100;
const NO_GLYPH = 0xffff;
const MAX_PROPERTIES = 4096;
const MAX_PROPERTY_BYTES = 16_384;

/** One table. Each starts with a format word, which gives the byte order of the rest. */
interface Table {
  readonly bytes: Buffer;
  readonly format: number;
  int(offset: number, length: 2 | 4): number;
}

function findTable(file: Buffer, name: keyof typeof TABLE_TYPES): Table | undefined {
  for (let entry = 8, count = Math.min(64, file.readUInt32LE(4)); count > 0; count--, entry += 16) {
    if (file.readUInt32LE(entry) !== TABLE_TYPES[name]) continue;
    // The recorded length is not used: X's own compiler overstates it for some tables.
    const bytes = file.subarray(file.readUInt32LE(entry + 12));
    const format = bytes.readUInt32LE(0);
    const int = (at: number, length: number) =>
      format & BIG_ENDIAN ? bytes.readIntBE(at, length) : bytes.readIntLE(at, length);
    return { bytes, format, int };
  }
  return undefined;
}

function needTable(file: Buffer, name: keyof typeof TABLE_TYPES): Table {
  const table = findTable(file, name);
  if (!table) throw damaged(`it lacks the table of ${name}`);
  return table;
}

function readProperties(table: Table): Properties {
  const count = table.int(4, 4);
  if (count < 0 || count > MAX_PROPERTIES) throw damaged("its count of properties makes no sense");
  const strings = 8 + Math.ceil((count * 9) / 4) * 4 + 4;
  const text = (offset: number) => {
    const rest = table.bytes.subarray(strings + offset, strings + offset + MAX_PROPERTY_BYTES);
    return decodeText(rest.subarray(0, Math.max(0, rest.indexOf(0))));
  };
  const properties: Properties = new Map();
  for (let at = 8; at < 8 + count * 9; at += 9) {
    const value = table.int(at + 5, 4);
    properties.set(text(table.int(at, 4)), table.bytes[at + 4] ? text(value) : String(value));
  }
  return properties;
}

function readMetrics(table: Table, index: number): Omit<Glyph, "coverage"> {
  const field = (number: number) =>
    table.format & COMPRESSED_METRICS
      ? table.bytes.readUInt8(6 + index * 5 + number) - 0x80
      : table.int(8 + index * 12 + number * 2, 2);
  const [left, right, advance, top, descent] = [0, 1, 2, 3, 4].map(field);
  checkLengths("a glyph", left, right - left, advance, top, top + descent);
  return {
    advance: Math.max(0, advance),
    left,
    top,
    width: Math.max(0, right - left),
    height: Math.max(0, top + descent),
  };
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
}

function readCoverage(table: Table, index: number, width: number, height: number): Uint8Array {
  const { format, bytes } = table;
  const count = table.int(4, 4);
  const padding = 1 << (format & 3);
  const stride = Math.ceil(width / 8 / padding) * padding;
  const data = 8 + count * 4 + 16;
  const offset = table.int(8 + index * 4, 4);
  if (index >= count || offset < 0 || data + offset + stride * height > bytes.length) {
    throw damaged("a glyph lies past the end of the file");
  }
  // Where bit order and byte order differ, the bytes of each scan unit are stored in reverse.
  const swap = !(format & BIG_ENDIAN) === !(format & HIGH_BIT_FIRST) ? 0 : (1 << ((format >> 4) & 3)) - 1;
  const rows = new Uint8Array(stride * height).map((_, at) => {
    const byte = bytes[data + ((offset + at) ^ swap)];
    return format & HIGH_BIT_FIRST ? byte : reverseBits(byte);
  });
  return spreadBits(rows, stride, width, height);
}

/** Pairs of a code in the font's character set and a glyph's index. */
function* readEncodings(table: Table): Generator<[code: number, index: number]> {
  const [firstColumn, lastColumn, firstRow, lastRow] = [4, 6, 8, 10].map((at) => table.int(at, 2) & 0xffff);
  if (Math.max(lastColumn, lastRow) > 0xff) throw damaged("its table of codes makes no sense");
  for (let row = firstRow, at = 14; row <= lastRow; row++) {
    for (let column = firstColumn; column <= lastColumn; column++, at += 2) {
      const index = table.int(at, 2) & 0xffff;
      if (index !== NO_GLYPH) yield [row * 256 + column, index];
    }
  }
}

/** Reads a compiled X font. */
export function readPcf(file: Buffer, { warn, progress }: ReadOptions): BitmapFont {
  const properties = readProperties(needTable(file, "properties"));
  const [metrics, bitmaps] = [needTable(file, "metrics"), needTable(file, "bitmaps")];
  checkGlyphCount(bitmaps.int(4, 4));
  const toUnicode = charsetOf(properties, warn);
  const spend = pixelBudget();
  const glyphs = new Map<number, Glyph>();
  let unmapped = 0;
  const encodings = [...readEncodings(needTable(file, "encodings"))];
  for (const [place, [code, index]] of encodings.entries()) {
    const codePoint = toUnicode(code);
    const box = readMetrics(metrics, index);
    spend(box.width, box.height);
    const glyph = trimGlyph({ ...box, coverage: readCoverage(bitmaps, index, box.width, box.height) });
    if (codePoint !== undefined && !glyphs.has(codePoint)) glyphs.set(codePoint, glyph);
    else if (glyph.width > 0) unmapped++;
    progress?.(place + 1, encodings.length);
  }
  addTwins(glyphs, properties);
  if (unmapped > 0) warn(`${unmapped} of its glyphs have no place in Unicode, and are left out.`);
  const line = findTable(file, "bdfAccelerators") ?? needTable(file, "accelerators");
  return bitmapFont({ ...describeFont(properties), ascent: line.int(12, 4), descent: line.int(16, 4) }, glyphs);
}
