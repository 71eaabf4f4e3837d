import type { Mask } from "./mask.ts";

/** Rows of bytes that can be read four at a time. A row's length must be a multiple of 32 cells. */
export class Plane {
  /** Bytes a row. */
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
  readonly view: DataView;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.pixels = new Uint8Array(width * height);
    this.view = new DataView(this.pixels.buffer);
  }
}

/** One bit for each byte of a word that is not 0. */
function nonZeroBytes(word: number): number {
  return Math.imul((((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080, 0x00204081) >>> 28;
}

/** Marks the cells in which two planes differ. A cell is one byte, or two if the mask is half as wide as the planes. */
export function markChanges(mask: Mask, before: Plane, after: Plane): Mask {
  if (mask.width === after.width) return markMismatches(mask, after, before, 0, 0);
  for (let index = 0, at = 0; index < mask.words.length; index++) {
    let bits = 0;
    for (let bit = 0; bit < 32; bit += 2, at += 4) {
      const change = before.view.getInt32(at, true) ^ after.view.getInt32(at, true);
      if (change !== 0) bits |= ((change & 0xffff ? 1 : 0) | (change >>> 16 ? 2 : 0)) << bit;
    }
    mask.words[index] = bits;
  }
  return mask;
}

/**
 * Marks the bytes of `wanted` that differ from the byte `offset` further on in `source`, XORed with `flip`.
 * Offsets run on from one row into the next, and a byte whose source lies outside is marked.
 */
export function markMismatches(mask: Mask, wanted: Plane, source: Plane, offset: number, flip: number): Mask {
  const { words } = mask;
  const mine = wanted.view;
  const theirs = source.view;
  const flips = Math.imul(flip, 0x01010101);
  for (let index = 0; index < words.length; index++) {
    const start = index << 5;
    let bits = 0;
    if (start + offset >= 0 && start + offset + 32 <= source.pixels.length) {
      for (let bit = 0; bit < 32; bit += 4) {
        const change = mine.getInt32(start + bit, true) ^ theirs.getInt32(start + bit + offset, true) ^ flips;
        bits |= nonZeroBytes(change) << bit;
      }
    } else {
      for (let bit = 0, at = start + offset; bit < 32; bit++, at++) {
        const inside = at >= 0 && at < source.pixels.length;
        if (!inside || wanted.pixels[start + bit] !== (source.pixels[at] ^ flip)) bits |= 1 << bit;
      }
    }
    words[index] = bits;
  }
  return mask;
}

/** Marks the bytes of `wanted` that are not `byte`. */
export function markOthers(mask: Mask, { view }: Plane, byte: number): Mask {
  const { words } = mask;
  const bytes = Math.imul(byte, 0x01010101);
  for (let index = 0; index < words.length; index++) {
    let bits = 0;
    for (let bit = 0; bit < 32; bit += 4) bits |= nonZeroBytes(view.getInt32((index << 5) + bit, true) ^ bytes) << bit;
    words[index] = bits;
  }
  return mask;
}
