import type { Rect } from "#core";
import { columnBits, lowestBit, type Mask } from "./mask.ts";

/**
 * Cuts an area wherever at least `gap` whole rows of it are clear or, if there is no such place, whole columns.
 * Returns the bounds of the set cells in each part.
 */
export function splitAtGaps(mask: Mask, area: Rect, gap = 1): Rect[] {
  const bands = splitRows(mask, area, gap);
  return bands.length === 1 ? splitColumns(mask, bands[0], gap) : bands;
}

/** Cuts again and again, until no part has a gap. */
export function clusters(mask: Mask, area: Rect, gap = 1): Rect[] {
  const parts = splitAtGaps(mask, area, gap);
  return parts.length > 1 ? parts.flatMap((part) => clusters(mask, part, gap)) : parts;
}

function splitRows(mask: Mask, { x, y, width, height }: Rect, gap: number): Rect[] {
  const parts: Rect[] = [];
  let top = y;
  let clear = 0;
  for (let row = y; row < y + height; row++) {
    let any = 0;
    for (let index = x >> 5; index << 5 < x + width; index++) {
      any |= mask.words[row * mask.stride + index] & columnBits(index, x, x + width);
    }
    if (any !== 0 && clear >= gap) {
      addBounds(parts, mask, { x, y: top, width, height: row - top });
      top = row;
    }
    clear = any === 0 ? clear + 1 : 0;
  }
  addBounds(parts, mask, { x, y: top, width, height: y + height - top });
  return parts;
}

function splitColumns(mask: Mask, { x, y, width, height }: Rect, gap: number): Rect[] {
  const parts: Rect[] = [];
  let left = x;
  let previous = x;
  for (let index = x >> 5; index << 5 < x + width; index++) {
    let seen = 0;
    for (let row = y; row < y + height; row++) seen |= mask.words[row * mask.stride + index];
    for (seen &= columnBits(index, x, x + width); seen !== 0; seen &= seen - 1) {
      const column = (index << 5) + lowestBit(seen);
      if (column - previous > gap) {
        addBounds(parts, mask, { x: left, y, width: column - left, height });
        left = column;
      }
      previous = column;
    }
  }
  addBounds(parts, mask, { x: left, y, width: x + width - left, height });
  return parts;
}

function addBounds(parts: Rect[], mask: Mask, area: Rect): void {
  const bounds = mask.bounds(area);
  if (bounds) parts.push(bounds);
}
