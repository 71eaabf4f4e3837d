/**
 * Finds the rectangle in which one block operation, such as a fill or a copy, does most good.
 *
 * A rectangle scores the cells that it puts right, less those that it spoils. The best rows for some columns are a
 * maximum subarray, and so are the best columns for some rows; the search alternates between the two. It is a
 * heuristic that stops at a local best, so the caller prices the result.
 */
import type { Rect } from "#core";
import { columnBits, countBits, Mask, MAX_SIDE, transposeRect } from "./mask.ts";

/** A mask together with its transpose. */
export class TwoWayMask {
  readonly rows: Mask;
  readonly columns: Mask;

  constructor(width: number, height: number) {
    this.rows = new Mask(width, height);
    this.columns = new Mask(height, width);
  }

  /** Brings `columns` up to date with `rows`. */
  turn(): void {
    this.rows.transposeInto(this.columns);
  }

  paste(source: TwoWayMask, rect: Rect): void {
    this.rows.paste(source.rows, rect);
    this.columns.paste(source.columns, transposeRect(rect));
  }
}

export interface ScoredBlock {
  readonly rect: Rect;
  /** How many fewer cells are wrong afterwards. */
  readonly score: number;
}

const rowScores = new Int32Array(MAX_SIDE);

/** `dirty` marks the cells that are wrong now, and `wrong` those that the operation would leave wrong. */
export function bestBlock(dirty: TwoWayMask, wrong: TwoWayMask, area: Rect): ScoredBlock {
  const turned = transposeRect(area);
  const rowsFor = (start: number, count: number) => bestRows(dirty.rows, wrong.rows, start, count, area);
  const columnsFor = (start: number, count: number) => bestRows(dirty.columns, wrong.columns, start, count, turned);
  let rows = rowsFor(area.x, area.width);
  // A narrow block scores nothing over the whole width, so then the columns go first.
  const columns = rows.score > 0 ? columnsFor(rows.start, rows.count) : columnsFor(area.y, area.height);
  if (columns.score === 0) return { rect: area, score: 0 };
  if (columns.count < area.width || rows.score === 0) rows = rowsFor(columns.start, columns.count);
  return { rect: { x: columns.start, y: rows.start, width: columns.count, height: rows.count }, score: rows.score };
}

/** The best range of an area's rows for some columns. */
function bestRows(
  dirty: Mask,
  wrong: Mask,
  x: number,
  width: number,
  { y, height }: Rect,
): { start: number; count: number; score: number } {
  const { stride, words: dirtyWords } = dirty;
  const wrongWords = wrong.words;
  for (let row = 0; row < height; row++) rowScores[row] = 0;
  for (let index = x >> 5; index << 5 < x + width; index++) {
    const bits = columnBits(index, x, x + width);
    for (let row = 0, at = y * stride + index; row < height; row++, at += stride) {
      const now = dirtyWords[at] & bits;
      const then = wrongWords[at] & bits;
      if (now !== then) rowScores[row] += countBits(now) - countBits(then);
    }
  }
  let score = 0;
  let start = y;
  let count = 0;
  for (let row = 0, top = 0, sum = 0; row < height; row++) {
    if (sum <= 0) {
      sum = 0;
      top = row;
    }
    sum += rowScores[row];
    if (sum <= score) continue;
    score = sum;
    start = y + top;
    count = row + 1 - top;
  }
  return { start, count, score };
}
