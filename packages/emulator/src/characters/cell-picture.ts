import { Bitmap, CELL_HEIGHT, CELL_PITCH_X, CELL_PITCH_Y, CELL_WIDTH, dotsOfCells } from "#core";
import type { Glyph } from "../rom/stand-ins.ts";

/** Draws rows of glyphs one dark pixel apart, as on the glass. */
export function cellPicture(rows: readonly (readonly Glyph[])[]): Bitmap {
  const { width, height } = dotsOfCells(rows[0].length, rows.length);
  const bitmap = new Bitmap(width, height, 1);
  const { pixels } = bitmap;
  rows.forEach((glyphs, row) => {
    glyphs.forEach((glyph, column) => {
      let at = row * CELL_PITCH_Y * width + column * CELL_PITCH_X;
      for (let y = 0; y < CELL_HEIGHT; y++, at += width) {
        for (let x = 0; x < CELL_WIDTH; x++) pixels[at + x] = (glyph[y] >> (CELL_WIDTH - 1 - x)) & 1;
      }
    });
  });
  return bitmap;
}

/** `[make(0), make(1), ...]`; several times faster than `Array.from`. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  const made: T[] = [];
  for (let index = 0; index < count; index++) made.push(make(index));
  return made;
}
