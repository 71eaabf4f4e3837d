/** Models of what other drivers send to an HD44780. A test holds each to the bytes recorded from the real one. */
import { CELL_HEIGHT, type Cell, type CellGrid } from "#core";
import { sum } from "../statistics.ts";

const SLOTS = 8;
/** An address and the rows. */
const UPLOAD = 1 + CELL_HEIGHT;

/** A character of the ROM, or a CGRAM slot. */
type Code = string | number;
type Lines = readonly (readonly Code[])[];

/** The bytes that a driver sends to get from one screen to the next, without glyph uploads. */
export type Write = (before: Lines, after: Lines) => number;

/** From the first place where `test` holds to the last, and the address before them. */
function spanBytes(line: readonly Code[], test: (code: Code, column: number) => boolean): number {
  const first = line.findIndex(test);
  return first < 0 ? 0 : 2 + line.findLastIndex(test) - first;
}

/** LiquidCrystal: `setCursor` and `print` for every whole line. */
export const wholeLines: Write = (_, after) => sum(after.map((line) => 1 + line.length));

/** LiquidCrystal: `clear`, which also addresses the first cell, then each line without the spaces around it. */
export const clearAndPrint: Write = (_, after) =>
  (after[0][0] === " " ? 1 : 0) + sum(after.map((line) => spanBytes(line, (code) => code !== " ")));

/** LCDproc: each line from its first changed cell to its last. */
export const changedSpans: Write = (before, after) =>
  sum(after.map((line, row) => spanBytes(line, (code, column) => code !== before[row][column])));

/** The peers get every letter, the blank and the solid block from the ROM, whether it has them or not. */
function romCharOf({ char, rows, picture }: Cell): string | undefined {
  if (!picture || !rows) return char;
  return rows.every((bits) => bits === 31) ? "█" : rows.some(Boolean) ? undefined : " ";
}

/** A new glyph replaces the one used longest ago; with `inPlace`, rather the one that its cell showed before. */
function bytesWith(grids: readonly CellGrid[], write: Write, inPlace: boolean): number {
  const slots = Array.from({ length: SLOTS }, () => ({ dots: "", used: -1 }));
  let before: Code[][] = [];
  let bytes = 0;
  grids.forEach((grid, time) => {
    const wanted = grid.cells.filter((cell) => romCharOf(cell) === undefined).map((cell) => String(cell.rows));
    for (const slot of slots) if (wanted.includes(slot.dots)) slot.used = time;
    const slotFor = (dots: string, shown: Code | undefined) => {
      const held = slots.findIndex((slot) => slot.dots === dots);
      if (held >= 0) return held;
      const oldest = Math.min(...slots.map((slot) => slot.used));
      const isFree = inPlace && typeof shown === "number" && slots[shown].used < time;
      const chosen = isFree ? shown : slots.findIndex((slot) => slot.used === oldest);
      slots[chosen] = { dots, used: time };
      if (time > 0) bytes += UPLOAD;
      return chosen;
    };
    const after = Array.from({ length: grid.rows }, (_, row) =>
      Array.from({ length: grid.columns }, (_, column) => {
        const cell = grid.get(column, row);
        return romCharOf(cell) ?? slotFor(String(cell.rows), before[row]?.[column]);
      }),
    );
    if (time > 0) bytes += write(before, after);
    before = after;
  });
  return bytes;
}

/** The bytes for all screens but the first, with the cheaper of two ways of reusing slots. */
export function characterBytes(grids: readonly CellGrid[], write: Write): number {
  return Math.min(bytesWith(grids, write, false), bytesWith(grids, write, true));
}
