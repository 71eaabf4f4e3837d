import { DotwireError } from "#core";
import type { Font, Glyph } from "../font.ts";
import { BitReader, damagedFont } from "./bits.ts";
import { FORMAT_VERSION, MAX_GLYPH_SIZE, type PackedFont } from "./format.ts";
import { readPixels, skipPixels } from "./pixels.ts";

interface Entry {
  readonly glyph: Glyph;
  /** Counted from 1; 0 for none. */
  readonly kerningRow: number;
}

/** The last block that starts at or before the code point, or -1. */
function blockOf(starts: readonly number[], codePoint: number): number {
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Reads a block's sizes once, and gives for each of its code points the function that unpacks the pixels. */
function indexBlock({ starts, blocks, depth }: PackedFont, block: number): Map<number, () => Entry> {
  const reader = new BitReader(blocks[block] ?? "");
  const index = new Map<number, () => Entry>();
  for (let count = reader.unsigned(), codePoint = starts[block]; count > 0; count--, codePoint++) {
    codePoint += reader.unsigned();
    const width = reader.unsigned();
    const height = reader.unsigned();
    const left = reader.signed();
    const top = reader.signed() + height;
    const advance = reader.signed() + width;
    const kerningRow = reader.unsigned();
    if (Math.max(width, height) > MAX_GLYPH_SIZE) throw damagedFont();
    const { position } = reader;
    index.set(codePoint, () => {
      reader.position = position;
      const coverage = readPixels(reader, width, height, depth);
      return { glyph: { advance, left, top, width, height, coverage }, kerningRow };
    });
    skipPixels(reader, width * height, depth);
  }
  return index;
}

function readKerningRow(text = ""): Map<number, number> {
  const reader = new BitReader(text);
  const row = new Map<number, number>();
  for (let count = reader.unsigned(), right = 0; count > 0; count--, right++) {
    right += reader.unsigned();
    row.set(right, reader.signed());
  }
  return row;
}

/** Makes a font of what `dotwire font` generated. A glyph is unpacked when it is first shown, and not before. */
export function unpackFont(packed: PackedFont): Font {
  if (packed.version > FORMAT_VERSION) {
    throw new DotwireError(
      `A font module has format version ${packed.version}, and this dotwire reads up to version ${FORMAT_VERSION}. ` +
        "Update dotwire, or generate the font again with `dotwire font`.",
    );
  }
  const entries = new Map<number, Entry | undefined>();
  const indexes: Map<number, () => Entry>[] = [];
  const findEntry = (codePoint: number) => {
    const block = blockOf(packed.starts, codePoint);
    return block < 0 ? undefined : (indexes[block] ??= indexBlock(packed, block)).get(codePoint)?.();
  };
  const entry = (codePoint: number) => {
    let found = entries.get(codePoint);
    if (!found && !entries.has(codePoint)) entries.set(codePoint, (found = findEntry(codePoint)));
    return found;
  };
  const { name, ascent, descent, lineHeight } = packed;
  const font: Font = { name, ascent, descent, lineHeight, glyph: (codePoint) => entry(codePoint)?.glyph };
  if (packed.kerning.length === 0) return font;

  const rows: Map<number, number>[] = [];
  const kerning = (left: number, right: number) => {
    const row = entry(left)?.kerningRow;
    return row ? ((rows[row] ??= readKerningRow(packed.kerning[row - 1])).get(right) ?? 0) : 0;
  };
  return { ...font, kerning };
}
