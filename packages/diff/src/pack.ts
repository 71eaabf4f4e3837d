import type { Bitmap } from "#core";

/** Which end of a byte holds its leftmost pixel. */
export type PixelOrder = "high-first" | "low-first";

/** The bytes that one packed row takes. */
export function packedWidth({ width, depth }: Pick<Bitmap, "width" | "depth">): number {
  return Math.ceil((width * depth) / 8);
}

/** Packs row by row, `packedWidth` bytes each. The spare bits of a row's last byte are 0. */
export function packRows(
  bitmap: Bitmap,
  order: PixelOrder = "high-first",
  into: Uint8Array = new Uint8Array(packedWidth(bitmap) * bitmap.height),
): Uint8Array {
  const { pixels, depth } = bitmap;
  if (bitmap.width % 8 !== 0) return packRagged(bitmap, order, into);
  // Reading in the matching byte order puts four pixels in a word just as they belong in the byte.
  const view = viewOf(pixels);
  const little = order === "low-first";
  if (depth === 4) packNibbles(view, little, viewOf(into));
  else if (depth === 2) packPairs(view, little, into);
  else packBits(view, little, into);
  return into;
}

/** Packs a 1-bit picture into pages of eight rows: a byte is one column of a page, with bit 0 on top. */
export function packPages(
  bitmap: Bitmap,
  into: Uint8Array = new Uint8Array(bitmap.width * Math.ceil(bitmap.height / 8)),
): Uint8Array {
  const { width, height, pixels } = bitmap;
  const [source, target] = [viewOf(pixels), viewOf(into)];
  for (let top = 0; top < height; top += 8) {
    const rows = Math.min(8, height - top);
    const page = (top >> 3) * width;
    let x = 0;
    for (; x + 4 <= width; x += 4) {
      let word = 0;
      for (let bit = 0; bit < rows; bit++) word |= source.getInt32((top + bit) * width + x, true) << bit;
      target.setInt32(page + x, word, true);
    }
    for (; x < width; x++) {
      let byte = 0;
      for (let bit = 0; bit < rows; bit++) byte |= pixels[(top + bit) * width + x] << bit;
      into[page + x] = byte;
    }
  }
  return into;
}

/** For reading and writing words at any offset. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function packNibbles(view: DataView, little: boolean, into: DataView): void {
  for (let at = 0, end = view.byteLength; at < end; at += 4) {
    const word = view.getInt32(at, little);
    const pairs = word | (word >> 4);
    into.setUint16(at >> 1, (pairs & 0xff) | ((pairs >> 8) & 0xff00), little);
  }
}

function packPairs(view: DataView, little: boolean, into: Uint8Array): void {
  for (let at = 0, end = view.byteLength; at < end; at += 4) {
    into[at >> 2] = Math.imul(view.getInt32(at, little), 0x01041040) >>> 24;
  }
}

function packBits(view: DataView, little: boolean, into: Uint8Array): void {
  const [left, right] = little ? [0, 4] : [4, 0];
  for (let at = 0, end = view.byteLength; at < end; at += 8) {
    const word = (view.getInt32(at, little) << left) | (view.getInt32(at + 4, little) << right);
    into[at >> 3] = Math.imul(word, 0x01020408) >>> 24;
  }
}

function packRagged(bitmap: Bitmap, order: PixelOrder, into: Uint8Array): Uint8Array {
  const { width, height, depth, pixels } = bitmap;
  const stride = packedWidth(bitmap);
  into.fill(0, 0, stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const bit = (x * depth) & 7;
      into[y * stride + ((x * depth) >> 3)] |= pixels[y * width + x] << (order === "low-first" ? bit : 8 - depth - bit);
    }
  }
  return into;
}
