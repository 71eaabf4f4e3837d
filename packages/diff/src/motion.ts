/**
 * Guesses what moved between two pictures.
 *
 * Small patches are taken from the edges in what changed, spread over the area. Each looks for itself in the old
 * picture along one axis and shares one vote among the places it finds, so a fixed header or a scroll bar does not hide
 * the motion beside it. This is a heuristic: the caller prices each candidate, and a wrong one only wastes time.
 */
import type { Rect } from "#core";
import { viewOf } from "./pack.ts";

/** A `Bitmap`, or packed bytes with `width` counted in bytes. */
export interface Grid {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

/** What was at (x, y) is now at (x + dx, y + dy), so a list that scrolls on has a negative `dy`. */
export interface Shift {
  readonly dx: number;
  readonly dy: number;
}

export interface ShiftOptions {
  /** Where to take patches from, such as one band of the screen. Default: everywhere. */
  readonly area?: Rect;
  /** The most candidates to return. Default 3. */
  readonly limit?: number;
  /** Takes a quarter of the patches, which is enough where there is detail everywhere. Default `false`. */
  readonly sparse?: boolean;
}

/** The area is sampled on a lattice with this many cells a side. */
const LATTICE = 8;
const PATCH_WIDTH = 8;
const PATCH_HEIGHT = 3;

/** Likely shifts up or down, the likeliest first. */
export function verticalShifts(before: Grid, after: Grid, options: ShiftOptions = {}): Shift[] {
  return vote(before, after, true, options).map((dy) => ({ dx: 0, dy }));
}

/** Likely shifts left or right, the likeliest first. */
export function horizontalShifts(before: Grid, after: Grid, options: ShiftOptions = {}): Shift[] {
  return vote(before, after, false, options).map((dx) => ({ dx, dy: 0 }));
}

function vote(before: Grid, after: Grid, vertical: boolean, { area, limit = 3, sparse }: ShiftOptions): number[] {
  const { width, height } = after;
  const [columns, rows] = [Math.min(PATCH_WIDTH, width), Math.min(PATCH_HEIGHT, height)];
  const [length, step, places] = vertical ? [height, width, height - rows] : [width, 1, width - columns];
  const votes = new Float32Array(2 * length);
  const found: number[] = [];
  const [old, now] = [viewOf(before.pixels), viewOf(after.pixels)];
  for (const anchor of anchors(before, after, area ?? { x: 0, y: 0, width, height }, sparse ? LATTICE / 2 : LATTICE)) {
    const x = Math.max(0, Math.min((anchor % width) - 1, width - columns));
    const y = Math.max(0, Math.min(Math.floor(anchor / width) - 1, height - rows));
    const [corner, here] = [y * width + x, vertical ? y : x];
    found.length = 0;
    // Two words of the anchor's row rule out nearly every place.
    const row = anchor - (anchor % width) + x;
    const isWide = columns === PATCH_WIDTH;
    const left = isWide ? now.getInt32(row, true) : 0;
    const right = isWide ? now.getInt32(row + 4, true) : 0;
    for (let place = 0, back = here * step; place <= places; place++, back -= step) {
      if (isWide && (old.getInt32(row - back, true) ^ left) | (old.getInt32(row - back + 4, true) ^ right)) continue;
      if (samePatch(before, after, corner, back, columns, rows)) found.push(here - place);
    }
    for (const distance of found) votes[length + distance] += 1 / found.length;
  }
  const candidates: number[] = [];
  for (let distance = 1 - length; distance < length; distance++)
    if (votes[length + distance]) candidates.push(distance);
  candidates.sort((a, b) => votes[length + b] - votes[length + a] || Math.abs(a) - Math.abs(b));
  return candidates.slice(0, limit);
}

function samePatch(before: Grid, after: Grid, corner: number, back: number, columns: number, rows: number): boolean {
  for (let start = corner, row = 0; row < rows; row++, start += after.width) {
    for (let at = start; at < start + columns; at++) if (after.pixels[at] !== before.pixels[at - back]) return false;
  }
  return true;
}

/** In each cell of the lattice, the first changed place that differs from its left and upper neighbours. */
function anchors({ pixels: old }: Grid, { width, pixels }: Grid, area: Rect, lattice: number): number[] {
  const found: number[] = [];
  const [cellWidth, cellHeight] = [Math.ceil(area.width / lattice), Math.ceil(area.height / lattice)];
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  for (let top = area.y; top < bottom; top += cellHeight) {
    for (let left = area.x; left < right; left += cellWidth) {
      const columns = Math.min(cellWidth, right - left);
      cell: for (let y = Math.max(1, top); y < Math.min(top + cellHeight, bottom); y++) {
        for (let at = y * width + left, end = at + columns; at < end; at++) {
          const value = pixels[at];
          if (value === old[at] || value === pixels[at - 1] || value === pixels[at - width]) continue;
          found.push(at);
          break cell;
        }
      }
    }
  }
  return found;
}
