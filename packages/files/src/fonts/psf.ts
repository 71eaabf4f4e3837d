import { type Glyph, trimGlyph } from "#fonts";
import { bitmapFont, spreadBits } from "./bitmap-font.ts";
import { codePage437 } from "./charsets.ts";
import type { BitmapFont, Warn } from "./font-file.ts";
import { checkGlyphCount, checkLengths, damaged, pixelBudget } from "./limits.ts";

interface Header {
  readonly version: 1 | 2;
  readonly start: number;
  readonly count: number;
  readonly glyphBytes: number;
  readonly width: number;
  readonly height: number;
  readonly hasTable: boolean;
}

function readHeader(bytes: Buffer): Header {
  if (bytes[0] === 0x36) {
    const [mode, height] = [bytes.readUInt8(2), bytes.readUInt8(3)];
    const count = mode & 1 ? 512 : 256;
    return { version: 1, start: 4, count, glyphBytes: height, width: 8, height, hasTable: (mode & 6) !== 0 };
  }
  const [start, flags, count, glyphBytes, height, width] = [8, 12, 16, 20, 24, 28].map((at) => bytes.readUInt32LE(at));
  return { version: 2, start, count, glyphBytes, width, height, hasTable: (flags & 1) !== 0 };
}

/** Each glyph's characters, as text. Sequences of several characters, which follow a marker, are left out. */
function readUnicodeTable(table: Buffer, { version, count }: Header): string[] {
  const [encoding, end, marker] =
    version === 1 ? (["utf16le", "\uffff", "\ufffe"] as const) : (["latin1", "\xff", "\xfe"] as const);
  const entries = table.toString(encoding).split(end, count + 1);
  if (entries.length <= count) throw damaged("its table of characters ends too early");
  return entries.slice(0, count).map((entry) => {
    const [singles] = entry.split(marker, 1);
    return version === 1 ? singles : Buffer.from(singles, "latin1").toString("utf8");
  });
}

/** PSF records no baseline, so it is put under a letter that stands flat on it. */
function findAscent(cells: ReadonlyMap<number, Glyph>, height: number): number {
  const letter = Array.from("HEx1", (each) => cells.get(each.charCodeAt(0))).find((glyph) => glyph?.height);
  return letter ? letter.height - letter.top : height - (height >> 2);
}

/** Reads a Linux console font, version 1 or 2. */
export function readPsf(bytes: Buffer, warn: Warn): BitmapFont {
  const header = readHeader(bytes);
  const { start, count, glyphBytes, width, height } = header;
  checkGlyphCount(count);
  checkLengths("a glyph", width, height);
  pixelBudget()(width, height * count);
  const stride = Math.ceil(width / 8);
  const end = start + count * glyphBytes;
  if (width * height === 0 || glyphBytes < stride * height) throw damaged("its glyph size makes no sense");
  if (end > bytes.length) throw damaged("its glyphs end too early");
  const table = header.hasTable ? readUnicodeTable(bytes.subarray(end), header) : undefined;
  if (!table) warn("it has no table of characters, so it is read as code page 437.");

  const cells = new Map<number, Glyph>();
  for (let index = 0; index < count; index++) {
    const coverage = spreadBits(bytes.subarray(start + index * glyphBytes), stride, width, height);
    const glyph = trimGlyph({ advance: width, left: 0, top: 0, width, height, coverage });
    for (const character of table?.[index] ?? String.fromCodePoint(codePage437(index) ?? 0)) {
      if (!cells.has(character.codePointAt(0)!)) cells.set(character.codePointAt(0)!, glyph);
      checkGlyphCount(cells.size);
    }
  }
  const ascent = findAscent(cells, height);
  const placed = (glyph: Glyph) => (glyph.height === 0 ? glyph : { ...glyph, top: glyph.top + ascent });
  const glyphs = new Map([...cells].map(([codePoint, glyph]) => [codePoint, placed(glyph)]));
  return bitmapFont({ name: "", notice: "", ascent, descent: height - ascent }, glyphs);
}
