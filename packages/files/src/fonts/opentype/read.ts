// oxlint-disable-next-line typescript/triple-slash-reference
/// <reference path="./library.d.ts" />
// oxlint-disable-next-line import/default -- Node loads the CommonJS build, which has only a default export.
import opentype, { type Font, type Glyph } from "opentype.js";
import { DotwireError } from "#core";
import type { KerningTable } from "#fonts";
import type { Outline, OutlineFont, ReadOptions } from "../font-file.ts";
import { damaged } from "../limits.ts";
import { checkTables, hasOutlines } from "./check-tables.ts";
import { flatten } from "./flatten.ts";
import { createGuard } from "./guard.ts";
import { hintOutline, roundControlValues } from "./hinter.ts";
import { kerningRows } from "./kerning.ts";
import { readStrikes } from "./strikes.ts";
import { joinTables, readTables, type Tables } from "./tables.ts";

/** opentype.js gets no other table: it throws on some sound ones, such as DejaVu's GSUB. */
const PARSED_TABLES =
  "head,hhea,hmtx,maxp,name,ltag,cmap,post,glyf,loca,cvt ,fpgm,prep,CFF ,CFF2,fvar,avar,gvar,cvar,HVAR";
const MAX_KERNING_PAIRS = 4_000_000;

function nameEntry({ names }: Font, key: string): string {
  const entries = Object.values(names).map((platform) => platform?.[key] ?? {});
  return entries.find((entry) => entry.en)?.en ?? entries.flatMap((entry) => Object.values(entry))[0] ?? "";
}

/** Returns false if the font has only one weight. */
function setWeight(font: Font, weight: number): boolean {
  const axis = font.tables.fvar?.axes.find(({ tag }) => tag === "wght");
  if (!axis || !font.variation) return false;
  if (weight < axis.minValue || weight > axis.maxValue) {
    throw new DotwireError(`it has no weight ${weight}. Choose one from ${axis.minValue} to ${axis.maxValue}.`);
  }
  font.variation.set({ wght: weight });
  return true;
}

/**
 * In TrueType the left side bearing, not the outline, says where the pen is. opentype.js misreads the bearings of
 * monospaced fonts, which store them without advances.
 */
function originReader(tables: Tables): (glyph: Glyph) => number {
  const [metrics, withAdvances] = [tables.get("hmtx")!, tables.get("hhea")!.readUInt16BE(34)];
  return ({ index, points, xMin = 0 }) => {
    const at = index < withAdvances ? index * 4 + 2 : (index + withAdvances) * 2;
    return points?.length && at + 2 <= metrics.length ? xMin - metrics.readInt16BE(at) : 0;
  };
}

function plainOutline(font: Font, glyph: Glyph, size: number, origin: number): Outline {
  const scale = size / font.unitsPerEm;
  const { path, advanceWidth } = font.variation?.getTransform(glyph) ?? glyph;
  return { contours: flatten(path.commands, scale, -origin * scale), advance: advanceWidth * scale, hinted: false };
}

function kerningTable(tables: Tables, glyphOf: ReadonlyMap<number, number>, scale: number): KerningTable {
  const characters = new Map<number, number[]>();
  for (const [codePoint, glyph] of glyphOf)
    if (!characters.get(glyph)?.push(codePoint)) characters.set(glyph, [codePoint]);
  const rowOf = kerningRows(tables, [...characters.keys()]);
  const table: KerningTable = new Map();
  let pairs = 0;
  for (const [leftGlyph, lefts] of characters) {
    const row = new Map<number, number>();
    for (const [rightGlyph, units] of rowOf(leftGlyph)) {
      const pixels = Math.round(units * scale);
      if (pixels !== 0) for (const right of characters.get(rightGlyph) ?? []) row.set(right, pixels);
    }
    if ((pairs += row.size * lefts.length) > MAX_KERNING_PAIRS) {
      throw new DotwireError(`it has more than the limit of ${MAX_KERNING_PAIRS} kerning pairs. Use fewer characters.`);
    }
    if (row.size > 0) for (const left of lefts) table.set(left, row);
  }
  return table;
}

/** opentype.js opens no font without outlines, so a font of bitmaps gets an empty one for each glyph. */
function addEmptyOutlines(tables: Tables): void {
  tables.set("glyf", Buffer.alloc(0)).set("loca", Buffer.alloc(4 * (tables.get("maxp")!.readUInt16BE(4) + 1)));
}

/** Reads TTF, OTF, WOFF and WOFF2, collections of them, and OTB. */
export async function readOpenType(bytes: Buffer, options: ReadOptions): Promise<OutlineFont> {
  const { weight } = options;
  const tables = await readTables(bytes, options);
  const strikes = readStrikes(tables, (codePoint) => glyphIndexMap[codePoint]);
  checkTables(tables, strikes.length > 0);
  const scalable = hasOutlines(tables);
  if (!scalable) addEmptyOutlines(tables);
  const guarded = createGuard();
  // opentype.js can vary only glyphs that it has loaded all at once.
  const lowMemory = !tables.has("fvar");
  const font = guarded(() => opentype.parse(joinTables(tables, PARSED_TABLES.split(",")), { lowMemory }));
  if (!(font.unitsPerEm >= 16)) throw damaged("its em is too small");
  const { glyphIndexMap } = font.tables.cmap;
  const isDrawn = (codePoint: number) =>
    codePoint <= 0x10ffff && glyphIndexMap[codePoint] > 0 && glyphIndexMap[codePoint] < font.numGlyphs;
  const controlValues = font.tables.cvt ?? [];
  const originOf = originReader(tables);
  const outline = (codePoint: number, size: number, hinting: boolean) => {
    const glyph = font.glyphs.get(glyphIndexMap[codePoint] ?? 0);
    // The library would keep every parsed glyph, which for a CJK font is a gigabyte.
    if (lowMemory) font.glyphs.glyphs[glyph.index] = undefined;
    // opentype.js cannot both vary a glyph and run its instructions.
    return (
      (hinting && !font.variation && hintOutline(font, glyph, size, originOf)) ||
      plainOutline(font, glyph, size, originOf(glyph))
    );
  };
  const { ascender, descender, lineGap } = font.tables.hhea;
  return {
    kind: "outline",
    name: nameEntry(font, "fullName") || nameEntry(font, "fontFamily"),
    notice: ["copyright", "license", "licenseURL"]
      .map((key) => nameEntry(font, key).trim())
      .filter(Boolean)
      .join("\n"),
    unitsPerEm: font.unitsPerEm,
    ascent: ascender,
    descent: Math.abs(descender),
    lineGap,
    codePoints: Object.keys(glyphIndexMap).map(Number).filter(isDrawn),
    scalable,
    strikes,
    weighted: weight !== undefined && guarded(() => setWeight(font, weight)),
    outlines(codePoints, size, hinting) {
      roundControlValues(font, controlValues, size);
      return guarded(() => codePoints.map((codePoint) => outline(codePoint, size, hinting)));
    },
    kerning(codePoints, size) {
      const glyphOf = new Map(codePoints.map((codePoint) => [codePoint, glyphIndexMap[codePoint]]));
      return guarded(() => kerningTable(tables, glyphOf, size / font.unitsPerEm));
    },
  };
}
