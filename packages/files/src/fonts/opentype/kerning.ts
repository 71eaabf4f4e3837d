import type { Tables } from "./tables.ts";

// opentype.js cannot follow GPOS extension lookups, where most recent fonts keep their kerning, and it answers one
// pair at a time. This reads a whole row: every right glyph for one left glyph.

/** Adjustments in font units, by right glyph. */
type Row = Map<number, number>;

/** Adds a left glyph's pairs to a row, but leaves those it holds. Returns true if no later subtable may apply. */
type Subtable = (left: number, row: Row) => boolean;

const PAIR_LOOKUP = 2;
const EXTENSION_LOOKUP = 9;
const X_ADVANCE = 0x04;

const word = (table: Buffer, offset: number) => table.readUInt16BE(offset);
const follow = (table: Buffer, offset: number) => table.subarray(word(table, offset));
const list = <T>(count: number, item: (index: number) => T) => Array.from({ length: count }, (_, index) => item(index));
const valueBytes = (format: number) => 2 * (format & 0xff).toString(2).replaceAll("0", "").length;

/** The offset of the record whose range of glyphs holds `glyph`, or -1. Records are sorted and start at offset 4. */
function findRecord(table: Buffer, glyph: number, stride: 2 | 6): number {
  for (let low = 0, high = word(table, 2); low < high;) {
    const middle = (low + high) >> 1;
    const at = 4 + middle * stride;
    if (glyph < word(table, at)) high = middle;
    else if (glyph > word(table, stride === 2 ? at : at + 2)) low = middle + 1;
    else return at;
  }
  return -1;
}

function coverageIndex(coverage: Buffer, glyph: number): number {
  const isList = word(coverage, 0) === 1;
  const at = findRecord(coverage, glyph, isList ? 2 : 6);
  if (at < 0) return -1;
  return isList ? (at - 4) / 2 : word(coverage, at + 4) + glyph - word(coverage, at);
}

function classOf(classes: Buffer, glyph: number): number {
  if (word(classes, 0) === 1) {
    const index = glyph - word(classes, 2);
    return index >= 0 && index < word(classes, 4) ? word(classes, 6 + index * 2) : 0;
  }
  const at = findRecord(classes, glyph, 6);
  return at < 0 ? 0 : word(classes, at + 4);
}

function pairSubtable(table: Buffer, glyphs: readonly number[]): Subtable {
  const format = word(table, 4);
  const stride = valueBytes(format) + valueBytes(word(table, 6));
  const advanceAt = (values: Buffer, at: number) =>
    format & X_ADVANCE ? values.readInt16BE(at + valueBytes(format & (X_ADVANCE - 1))) : 0;
  let glyphsByClass: Map<number, number[]> | undefined;
  return (left, row) => {
    const index = coverageIndex(follow(table, 2), left);
    if (index < 0) return false;
    if (word(table, 0) === 1) {
      const pairs = follow(table, 10 + index * 2);
      for (let count = word(pairs, 0), at = 2; count > 0; count--, at += 2 + stride) {
        if (!row.has(word(pairs, at))) row.set(word(pairs, at), advanceAt(pairs, at + 2));
      }
      return false;
    }
    glyphsByClass ??= groupByClass(follow(table, 10), glyphs);
    const first = classOf(follow(table, 8), left) * word(table, 14);
    for (const [rightClass, rights] of glyphsByClass) {
      const advance = advanceAt(table, 16 + (first + rightClass) * stride);
      if (advance !== 0) for (const right of rights) if (!row.has(right)) row.set(right, advance);
    }
    return true;
  };
}

function groupByClass(classes: Buffer, glyphs: readonly number[]): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const glyph of glyphs) {
    const key = classOf(classes, glyph);
    if (!groups.get(key)?.push(glyph)) groups.set(key, [glyph]);
  }
  return groups;
}

/** The lookups of the `kern` feature, by script: the default language of each. */
function kernLookupsByScript(gpos: Buffer): number[][] {
  const [scripts, features] = [follow(gpos, 4), follow(gpos, 6)];
  const isLatin = (index: number) => scripts.toString("latin1", 2 + index * 6, 6 + index * 6) === "latn";
  const lookupsOf = (featureIndex: number) => {
    const at = 2 + featureIndex * 6;
    if (features.toString("latin1", at, at + 4) !== "kern") return [];
    const feature = follow(features, at + 4);
    return list(Math.min(256, word(feature, 2)), (index) => word(feature, 4 + index * 2));
  };
  return list(Math.min(256, word(scripts, 0)), (index) => index)
    .sort((a, b) => Number(isLatin(b)) - Number(isLatin(a)))
    .map((index) => follow(scripts, 6 + index * 6))
    .filter((script) => word(script, 0) !== 0)
    .map((script) => follow(script, 0))
    .map((language) => list(Math.min(256, word(language, 4)), (index) => word(language, 6 + index * 2)))
    .map((featureIndices) => [...new Set(featureIndices.flatMap(lookupsOf))]);
}

function gposLookups(gpos: Buffer, glyphs: readonly number[]): Subtable[][] {
  const lookups = follow(gpos, 8);
  return [...new Set(kernLookupsByScript(gpos).flat())].slice(0, 256).map((lookupIndex) => {
    const lookup = follow(lookups, 2 + lookupIndex * 2);
    const extended = word(lookup, 0) === EXTENSION_LOOKUP;
    return list(Math.min(1024, word(lookup, 4)), (index) => follow(lookup, 6 + index * 2))
      .filter((table) => (extended ? word(table, 2) : word(lookup, 0)) === PAIR_LOOKUP)
      .map((table) => pairSubtable(extended ? table.subarray(table.readUInt32BE(4)) : table, glyphs));
  });
}

/** The older `kern` table, as Windows reads it: one horizontal list of pairs. */
function legacyRows(kern: Buffer | undefined): Map<number, Row> {
  const rows = new Map<number, Row>();
  if (!kern || kern.length < 18 || word(kern, 0) !== 0 || word(kern, 8) !== 1) return rows;
  for (let count = word(kern, 10), at = 18; count > 0 && at + 6 <= kern.length; count--, at += 6) {
    const left = word(kern, at);
    rows.set(left, (rows.get(left) ?? new Map<number, number>()).set(word(kern, at + 2), kern.readInt16BE(at + 4)));
  }
  return rows;
}

/** Gives the kerning row of a left glyph. Rows may also hold right glyphs that are not among `glyphs`. */
export function kerningRows(tables: Tables, glyphs: readonly number[]): (left: number) => Row {
  const gpos = tables.get("GPOS");
  const lookups = gpos && word(gpos, 4) !== 0 ? gposLookups(gpos, glyphs) : [];
  if (lookups.length === 0) {
    const rows = legacyRows(tables.get("kern"));
    return (left) => rows.get(left) ?? new Map();
  }
  return (left) => {
    const total: Row = new Map();
    for (const subtables of lookups) {
      const row: Row = new Map();
      subtables.some((apply) => apply(left, row));
      for (const [right, advance] of row) total.set(right, (total.get(right) ?? 0) + advance);
    }
    return total;
  };
}
