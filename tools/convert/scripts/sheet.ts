import { readFileSync } from "node:fs";
import { fromAscii } from "#core";
import { type Glyph, trimGlyph } from "#fonts";

export type Glyphs = Map<number, Glyph>;

export const codeOf = (character: string) => character.codePointAt(0)!;

/** A glyph whose advance leaves one blank column after the picture. */
export function glyphFromRows(rows: readonly string[], top: number): Glyph {
  const { width, height, pixels } = fromAscii(rows, 4);
  return trimGlyph({ advance: width + 1, left: 0, top, width, height, coverage: pixels });
}

/**
 * Reads a sheet of designs/. Each block starts with the count of rows above the baseline and its characters, and then
 * draws them side by side.
 */
export function readSheet(name: string): Glyphs {
  const glyphs: Glyphs = new Map();
  const text = readFileSync(new URL(`designs/${name}.txt`, import.meta.url), "utf8");
  for (const block of text.trim().split(/(?:\r?\n){2}/)) {
    const [[top, ...characters], ...rows] = block.split(/\r?\n/).map((line) => line.split(" "));
    characters.forEach((character, column) => {
      const picture = rows.map((row) => row[column] ?? "");
      if (picture.some((row) => row.length !== picture[0].length)) throw new Error(`${name}: ${character} is ragged.`);
      glyphs.set(codeOf(character), glyphFromRows(picture, parseInt(top)));
    });
  }
  return glyphs;
}
