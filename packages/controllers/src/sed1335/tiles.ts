import { NATIVE_CELL, type PixelFrame } from "#core";
import type { Grid } from "#diff/motion";
import { packedWidth, packRows } from "#diff/pack";
import type { Layout } from "./layout.ts";
import { romCode } from "./rom.ts";

/** 8x8 tiles, each as two words: rows 0 to 3 and rows 4 to 7, the first row in the low byte. */
export type Tiles = Int32Array;

/** Repeats a byte in each row of half a tile. */
const EVERY_ROW = 0x01010101;

/** How many of the four rows in half a tile are not 0. */
export function countRows(half: number): number {
  return Math.imul(((((half & 0x7f7f7f7f) + 0x7f7f7f7f) | half) >>> 7) & EVERY_ROW, EVERY_ROW) >>> 24;
}

export function tileRow(top: number, bottom: number, row: number): number {
  return ((row < 4 ? top : bottom) >>> (8 * (row & 3))) & 0xff;
}

/** Small enough for the engine to keep unboxed. */
export function hashTile(top: number, bottom: number): number {
  const mixed = Math.imul(top ^ (top >>> 15), 0x85ebca6b);
  const both = Math.imul(mixed ^ (mixed >>> 13) ^ bottom, 0x9e3779b1);
  return Math.imul(both ^ (both >>> 16), 0xc2b2ae35) >>> 2;
}

/** A frame in the forms that the planner reads. */
export class Target {
  readonly frame: PixelFrame;
  readonly packed: Grid;
  /** The ROM code that each cell must show, or 0. Absent when there is no ROM text. */
  readonly romCodes: Uint8Array | undefined;
  readonly #layout: Layout;
  readonly #byShift: Tiles[] = [];
  #bars: Tiles | undefined;

  constructor(frame: PixelFrame, layout: Layout) {
    this.frame = frame;
    this.#layout = layout;
    this.packed = { width: packedWidth(frame.bitmap), height: layout.height, pixels: packRows(frame.bitmap) };
    this.romCodes = romCodesOf(frame, layout);
    this.#byShift[0] = cut(this.packed, layout);
  }

  /** What the cells must hold when the glass shows them `shift` pixels to the left. */
  tiles(shift: number): Tiles {
    return (this.#byShift[shift] ??= moveRight(this.#byShift[0], shift, this.#layout));
  }

  /** For each row of cells, a tile that is lit in the lines that are mostly lit. */
  bars(): Tiles {
    return (this.#bars ??= findBars(this.packed, this.#layout));
  }

  hash(): number {
    return this.#byShift[0].reduce(hashTile, this.romCodes?.reduce(hashTile, 0) ?? 0);
  }

  /** The cells that differ from an earlier frame's. */
  changedCells(before: Target, shift: number): number[] {
    const [old, tiles] = [before.tiles(shift), this.tiles(shift)];
    const [oldCodes, codes] = [before.romCodes, this.romCodes];
    const changed: number[] = [];
    for (let cell = 0, at = 0; at < tiles.length; cell++, at += 2) {
      const sameCode = oldCodes === codes || (oldCodes?.[cell] ?? 0) === (codes?.[cell] ?? 0);
      if (old[at] !== tiles[at] || old[at + 1] !== tiles[at + 1] || !sameCode) changed.push(cell);
    }
    return changed;
  }
}

/** The bits of a column of bytes that reach the glass, in every row. */
export function visibleBits(column: number, shift: number, width: number): number {
  const hiddenLeft = column === 0 ? shift : 0;
  const hiddenRight = Math.min(8, Math.max(0, 8 * column + 8 - shift - width));
  return Math.imul((0xff >> hiddenLeft) & (0xff << hiddenRight), EVERY_ROW);
}

function cut({ width, height, pixels }: Grid, { pitch, cells }: Layout): Tiles {
  const tiles = new Int32Array(2 * cells);
  for (let y = 0; y < height; y++) {
    const bits = 8 * (y & 3);
    let to = 2 * (y >> 3) * pitch + ((y >> 2) & 1);
    for (let from = y * width, end = from + width; from < end; from++, to += 2) tiles[to] |= pixels[from] << bits;
  }
  return tiles;
}

function findBars({ width, height, pixels }: Grid, { rows }: Layout): Tiles {
  const bars = new Int32Array(2 * rows);
  for (let y = 0; y < height; y++) {
    let balance = 0;
    for (let at = y * width, end = at + width; at < end; at++) balance += pixels[at] === 0xff ? 1 : pixels[at] ? 0 : -1;
    if (balance > width / 8) bars[y >> 2] |= 0xff << (8 * (y & 3));
  }
  return bars;
}

/** The last column is spare and blank, so nothing is carried from one row into the next. */
export function moveRight(tiles: Tiles, shift: number, { cells }: Layout): Tiles {
  const moved = new Int32Array(2 * cells);
  const own = Math.imul(0xff >> shift, EVERY_ROW);
  for (let at = 0; at < moved.length; at++) {
    moved[at] = ((tiles[at] >>> shift) & own) | (at < 2 ? 0 : (tiles[at - 2] << (8 - shift)) & ~own);
  }
  return moved;
}

/** The bitmap under ROM text is its background, and XOR makes the letters the other level. */
function romCodesOf({ native = [] }: PixelFrame, { pitch, cells }: Layout): Uint8Array | undefined {
  let codes: Uint8Array | undefined;
  for (const item of native) {
    if (item.kind !== "text" || item.level === item.background) continue;
    codes ??= new Uint8Array(cells);
    const first = (item.y / NATIVE_CELL) * pitch + item.x / NATIVE_CELL;
    for (let i = 0; i < item.text.length; i++) codes[first + i] = romCode(item.text[i]) ?? 0;
  }
  return codes;
}
