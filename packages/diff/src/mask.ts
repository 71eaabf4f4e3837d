import type { Rect } from "#core";

/** The most cells along either side of a mask. */
export const MAX_SIDE = 512;

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The place of the lowest set bit of a word that is not 0. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** The bits of a row's word number `index` that lie from column `left` up to `right`. The word must hold one. */
export function columnBits(index: number, left: number, right: number): number {
  const from = left - (index << 5);
  const to = right - (index << 5);
  return (from > 0 ? -1 << from : -1) & (to < 32 ? ~(-1 << to) : -1);
}

/** The same rectangle with its axes exchanged. */
export function transposeRect({ x, y, width, height }: Rect): Rect {
  return { x: y, y: x, width: height, height: width };
}

const square = new Int32Array(32);

/** A grid of bits, such as the cells that changed. Rectangles given to it must lie inside it. */
export class Mask {
  readonly width: number;
  readonly height: number;
  /** Words a row. */
  readonly stride: number;
  /** Row by row, with the leftmost cell in bit 0. */
  readonly words: Int32Array;

  constructor(width: number, height: number) {
    if (width > MAX_SIDE || height > MAX_SIDE) throw new RangeError(`A mask has at most ${MAX_SIDE} cells a side.`);
    this.width = width;
    this.height = height;
    this.stride = (width + 31) >> 5;
    this.words = new Int32Array(this.stride * height);
  }

  get area(): Rect {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  has(x: number, y: number): boolean {
    return ((this.words[y * this.stride + (x >> 5)] >> x) & 1) !== 0;
  }

  fill({ x, y, width, height }: Rect, on: boolean): void {
    const { words, stride } = this;
    for (let index = x >> 5; index << 5 < x + width; index++) {
      const bits = columnBits(index, x, x + width);
      for (let at = y * stride + index, end = at + height * stride; at < end; at += stride) {
        words[at] = on ? words[at] | bits : words[at] & ~bits;
      }
    }
  }

  /** Takes over one rectangle of a mask of the same size. */
  paste(source: Mask, { x, y, width, height }: Rect): void {
    const { words, stride } = this;
    for (let index = x >> 5; index << 5 < x + width; index++) {
      const bits = columnBits(index, x, x + width);
      for (let at = y * stride + index, end = at + height * stride; at < end; at += stride) {
        words[at] = (words[at] & ~bits) | (source.words[at] & bits);
      }
    }
  }

  copy(source: Mask): this {
    this.words.set(source.words);
    return this;
  }

  /** Clears the cells that are clear in `other`. */
  keep(other: Mask): this {
    for (let index = 0; index < this.words.length; index++) this.words[index] &= other.words[index];
    return this;
  }

  /** How many cells of a rectangle are set, here and in `also`. */
  count({ x, y, width, height }: Rect = this.area, also: Mask = this): number {
    const { words, stride } = this;
    let count = 0;
    for (let index = x >> 5; index << 5 < x + width; index++) {
      const bits = columnBits(index, x, x + width);
      for (let at = y * stride + index, end = at + height * stride; at < end; at += stride) {
        count += countBits(words[at] & also.words[at] & bits);
      }
    }
    return count;
  }

  /** The smallest rectangle around the set cells of an area, if there are any. */
  bounds({ x, y, width, height }: Rect = this.area): Rect | undefined {
    const { words, stride } = this;
    let left = -1;
    let right = 0;
    let top = y + height;
    let bottom = 0;
    for (let index = x >> 5; index << 5 < x + width; index++) {
      const bits = columnBits(index, x, x + width);
      let seen = 0;
      for (let row = y; row < y + height; row++) {
        const word = words[row * stride + index] & bits;
        if (word === 0) continue;
        seen |= word;
        if (row < top) top = row;
        if (row >= bottom) bottom = row + 1;
      }
      if (seen === 0) continue;
      if (left < 0) left = (index << 5) + lowestBit(seen);
      right = (index << 5) + 32 - Math.clz32(seen);
    }
    return left < 0 ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
  }

  /** Writes this mask into `target` with its axes exchanged, so that columns can be read as fast as rows. */
  transposeInto(target: Mask): Mask {
    const { words, stride, width, height } = this;
    for (let top = 0; top < height; top += 32) {
      for (let index = 0; index < stride; index++) {
        let any = 0;
        for (let row = 0; row < 32; row++)
          any |= square[row] = top + row < height ? words[(top + row) * stride + index] : 0;
        if (any !== 0) transposeSquare();
        for (let row = 0, x = index << 5; row < 32 && x < width; row++, x++) {
          target.words[x * target.stride + (top >> 5)] = square[row];
        }
      }
    }
    return target;
  }
}

/** Swaps the off-diagonal quarters, then the quarters of each quarter, and so on. */
function transposeSquare(): void {
  for (let size = 16, low = 0xffff; size > 0; size >>= 1, low ^= low << size) {
    for (let row = 0; row < 32; row = (row + size + 1) & ~size) {
      const swap = ((square[row] >>> size) ^ square[row + size]) & low;
      square[row] ^= swap << size;
      square[row + size] ^= swap;
    }
  }
}
