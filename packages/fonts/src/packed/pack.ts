import type { FontData } from "../font-data.ts";
import { BitWriter } from "./bits.ts";
import { FORMAT_VERSION, type PackedFont } from "./format.ts";
import { writePixels } from "./pixels.ts";

/** A look-up reads at most this many glyph headers. */
const BLOCK_SIZE = 32;

const rising = (numbers: Iterable<number>) => [...numbers].sort((a, b) => a - b);

function packKerningRow(row: ReadonlyMap<number, number>): string {
  const writer = new BitWriter();
  writer.unsigned(row.size);
  let next = 0;
  for (const right of rising(row.keys())) {
    writer.unsigned(right - next);
    writer.signed(row.get(right)!);
    next = right + 1;
  }
  return writer.finish();
}

/** The inverse of `unpackFont`. Equal fonts give equal results. */
export function packFont(font: FontData): PackedFont {
  const kerningRows = new Map<string, number>();
  const kerningRowNumber = (codePoint: number) => {
    const row = font.kerning.get(codePoint);
    if (!row?.size) return 0;
    const packed = packKerningRow(row);
    if (!kerningRows.has(packed)) kerningRows.set(packed, kerningRows.size + 1);
    return kerningRows.get(packed)!;
  };
  const packBlock = (block: number[]) => {
    const writer = new BitWriter();
    writer.unsigned(block.length);
    block.forEach((codePoint, index) => {
      const glyph = font.glyphs.get(codePoint)!;
      writer.unsigned(index === 0 ? 0 : codePoint - block[index - 1] - 1);
      writer.unsigned(glyph.width);
      writer.unsigned(glyph.height);
      writer.signed(glyph.left);
      writer.signed(glyph.top - glyph.height);
      writer.signed(glyph.advance - glyph.width);
      writer.unsigned(kerningRowNumber(codePoint));
      writePixels(writer, glyph, font.depth);
    });
    return writer.finish();
  };

  const codePoints = rising(font.glyphs.keys());
  const starts = codePoints.filter((_, index) => index % BLOCK_SIZE === 0);
  const blocks = starts.map((_, index) => packBlock(codePoints.slice(index * BLOCK_SIZE, (index + 1) * BLOCK_SIZE)));
  const { name, notice, ascent, descent, lineHeight, depth } = font;
  const kerning = [...kerningRows.keys()];
  return { version: FORMAT_VERSION, name, notice, ascent, descent, lineHeight, depth, starts, blocks, kerning };
}
