import type { Glyph } from "#fonts";
import { overlay, spaced, squeeze } from "./reshape.ts";
import { codeOf, glyphFromRows, type Glyphs } from "./sheet.ts";

/** Pairs of a character and the one whose picture it borrows if it has none. */
const LOOKALIKES =
  "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX μµ νv οo \u2126Ω АA ВB ГΓ ЕE КK МM НH ОO ПΠ РP СC ТT ФΦ ХX ЅS ІI ЈJ " +
  "аa еe кκ оo рp сc уy хx ѕs іi јj ћħ ĸκ ĐÐ \u00a0\u0020 \u00ad- −- —- ‚, ►▶ ◄◀";

/** Each mark for letters of odd width, and where it differs, for those of even width. Rows are parted by slashes. */
const MARKS_ABOVE: Record<string, readonly string[]> = {
  "\u0300": ["#../.#.", "#./.#"],
  "\u0301": ["..#/.#.", ".#/#."],
  "\u0302": [".#./#.#", ".##./#..#"],
  "\u0303": [".##.#/#..#.", ".#.#/#.#."],
  "\u0304": ["###", "####"],
  "\u0306": ["#...#/.###.", "#..#/.##."],
  "\u0307": ["#", ".#"],
  "\u0308": ["#.#", "#..#"],
  "\u030a": [".#./#.#/.#.", ".##./#..#/.##."],
  "\u030b": [".#..#/#..#.", ".#.#/.#.#"],
  "\u030c": ["#.#/.#.", "#..#/.##."],
};
const MARKS_BELOW: Record<string, readonly string[]> = {
  "\u0326": [".#./#..", ".#/#."],
  "\u0327": [".#./##.", "..#./.##."],
  "\u0328": ["#./.#"],
};
const RING = "\u030a";
const OGONEK = "\u0328";
/** The marks that also stand alone. */
const SPACING_MARKS = { "¨": "\u0308", "¯": "\u0304", "´": "\u0301", "΄": "\u0301", "¸": "\u0327" };
const DOTLESS: Record<string, string> = { i: "ı", j: "ȷ", і: "ı" };

export interface Room {
  readonly ascent: number;
  readonly descent: number;
  /** A letter is squeezed to make room for its mark, but to no less than this. */
  readonly xHeight: number;
  readonly monospaced: boolean;
}

function markFor(base: Glyph, designs: readonly string[], room: Room): Glyph {
  const rows = designs[room.monospaced || base.width % 2 === 1 ? 0 : designs.length - 1].split("/");
  const centre = room.monospaced ? (base.advance - 1) / 2 : base.left + base.width / 2;
  const mark = glyphFromRows(rows, 0);
  return { ...mark, left: mark.left + Math.floor(centre - rows[0].length / 2) };
}

function addAbove(base: Glyph, markName: string, room: Room): Glyph {
  const mark = markFor(base, MARKS_ABOVE[markName], room);
  const body = squeeze(
    base,
    Math.max(room.xHeight, room.ascent - mark.height - (markName === RING ? 0 : 1)),
    room.descent,
  );
  return overlay(body, { ...mark, top: Math.min(room.ascent, (body.top || room.xHeight) + 1 + mark.height) });
}

function addBelow(base: Glyph, markName: string, room: Room): Glyph {
  const mark = markFor(base, MARKS_BELOW[markName], room);
  const hung = markName === OGONEK ? { ...mark, left: Math.max(0, base.left + base.width - mark.width) } : mark;
  if (room.descent >= mark.height) return overlay(base, hung);
  // With one row to hang in, the mark is flattened into it.
  return overlay(base, {
    ...glyphFromRows([markName === "\u0326" ? "#" : "##"], 0),
    left: hung.left + (markName === OGONEK ? 0 : 1),
  });
}

function addMark(base: Glyph, mark: string, room: Room): Glyph | undefined {
  const add = mark in MARKS_ABOVE ? addAbove : mark in MARKS_BELOW ? addBelow : undefined;
  const glyph = add?.(base, mark, room);
  return glyph && (room.monospaced ? glyph : spaced(glyph, 1));
}

function compose(glyphs: Glyphs, character: string, room: Room): Glyph | undefined {
  const [letter, ...marks] = character.normalize("NFD");
  if (marks.length === 0) return undefined;
  const plain = glyphs.get(codeOf(marks[0] in MARKS_ABOVE ? (DOTLESS[letter] ?? letter) : letter));
  return marks.reduce((glyph, mark) => glyph && addMark(glyph, mark, room), plain);
}

export function addLookalikes(glyphs: Glyphs): void {
  for (const [, copy, original] of LOOKALIKES.matchAll(/(.)(.) ?/g)) {
    const glyph = glyphs.get(codeOf(original));
    if (glyph && !glyphs.has(codeOf(copy))) glyphs.set(codeOf(copy), glyph);
  }
}

/** Adds those of the wanted characters that can be borrowed, or put together from a letter and marks. */
export function completeGlyphs(glyphs: Glyphs, wanted: Iterable<number>, room: Room): void {
  addLookalikes(glyphs);
  const add = (codePoint: number, glyph?: Glyph) => glyph && !glyphs.has(codePoint) && glyphs.set(codePoint, glyph);
  const blank = glyphFromRows(["....."], 0);
  for (const [character, mark] of Object.entries(SPACING_MARKS)) {
    add(codeOf(character), addMark(room.monospaced ? blank : { ...blank, advance: 0 }, mark, room));
  }
  for (const codePoint of wanted) add(codePoint, compose(glyphs, String.fromCodePoint(codePoint), room));
}
