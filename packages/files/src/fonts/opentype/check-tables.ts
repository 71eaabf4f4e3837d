import { DotwireError } from "#core";
import { checkGlyphCount, damaged } from "../limits.ts";
import type { Tables } from "./tables.ts";

const MAX_POINTS = 65_536;
const MAX_NESTING = 16;

/** A few bytes can declare millions of characters, and opentype.js would make an entry for each. */
function checkCharacterMap(cmap: Buffer): void {
  for (let index = 0; index < Math.min(64, cmap.readUInt16BE(2)); index++) {
    const table = cmap.subarray(cmap.readUInt32BE(8 + index * 8));
    const format = table.readUInt16BE(0);
    let total = 0;
    if (format === 4) {
      for (let at = 0, bytes = table.readUInt16BE(6); at < bytes; at += 2) {
        total += Math.max(0, table.readUInt16BE(14 + at) - table.readUInt16BE(16 + bytes + at) + 1);
      }
    } else if (format === 12 || format === 13) {
      for (let at = 16, groups = table.readUInt32BE(12); groups > 0; groups--, at += 12) {
        total += Math.max(0, table.readUInt32BE(at + 4) - table.readUInt32BE(at) + 1);
      }
    }
    checkGlyphCount(total);
  }
  if (cmap.readUInt16BE(2) > 64) throw damaged("it has too many character maps");
}

function componentsOf(glyph: Buffer): number[] {
  const components: number[] = [];
  for (let at = 10, flags = 0x20; flags & 0x20;) {
    flags = glyph.readUInt16BE(at);
    components.push(glyph.readUInt16BE(at + 2));
    at += (flags & 0x01 ? 8 : 6) + (flags & 0x08 ? 2 : flags & 0x40 ? 4 : flags & 0x80 ? 8 : 0);
  }
  return components;
}

/** Glyphs made of glyphs multiply, so a small file can describe more points than memory holds. */
function checkComposites(glyf: Buffer, loca: Buffer, longOffsets: boolean, glyphCount: number): void {
  const offset = (index: number) => (longOffsets ? loca.readUInt32BE(index * 4) : loca.readUInt16BE(index * 2) * 2);
  const counts = new Map<number, number>();
  const countPoints = (index: number, nesting: number): number => {
    if (nesting > MAX_NESTING) throw damaged("a glyph contains itself");
    if (counts.has(index)) return counts.get(index)!;
    const glyph = glyf.subarray(offset(index), offset(index + 1));
    const contours = glyph.length === 0 ? 0 : glyph.readInt16BE(0);
    let points = contours > 0 ? glyph.readUInt16BE(8 + contours * 2) + 1 : 1;
    if (contours < 0) for (const part of componentsOf(glyph)) points += countPoints(part, nesting + 1);
    if (points > MAX_POINTS) throw damaged("a glyph has too many points");
    counts.set(index, points);
    return points;
  };
  for (let index = 0; index < glyphCount; index++) countPoints(index, 0);
}

export const hasOutlines = (tables: Tables): boolean => ["glyf", "CFF ", "CFF2"].some((tag) => tables.get(tag)?.length);

/** Refuses what opentype.js cannot read, or could not read in bounded memory. */
export function checkTables(tables: Tables, hasStrikes: boolean): void {
  const table = (tag: string) => {
    if (!tables.has(tag)) throw damaged(`it lacks the ${tag} table`);
    return tables.get(tag)!;
  };
  if (!hasOutlines(tables) && !hasStrikes) {
    if (!["EBDT", "CBDT", "bdat", "sbix"].some((tag) => tables.has(tag))) throw damaged("it has no outlines");
    throw new DotwireError(
      "it has neither outlines nor 1-bit bitmaps that can be read. Use another edition of the font.",
    );
  }
  ["head", "hhea", "hmtx", "maxp", "name"].forEach(table);
  checkCharacterMap(table("cmap"));
  if (!tables.get("glyf")?.length) return;
  checkComposites(table("glyf"), table("loca"), table("head").readInt16BE(50) !== 0, table("maxp").readUInt16BE(4));
}
