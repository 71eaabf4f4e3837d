import pngjs from "pngjs";
import type { Bitmap } from "#core";
import { fromBitmap, type Size } from "#images";

/** A colour image, four bytes a pixel, row by row, as in a canvas. */
export interface RgbaImage extends Size {
  readonly data: Uint8Array | Uint8ClampedArray;
}

const GRAY = 0;
const GRAY_ALPHA = 4;
const RGB = 2;
const RGBA = 6;

function encode({ width, height, data }: RgbaImage, inputColorType: 0 | 4 | 6, colorType: 0 | 2 | 4): Buffer {
  const png = Object.assign(new pngjs.PNG(), {
    width,
    height,
    data: Buffer.from(data.buffer, data.byteOffset, data.length),
  });
  return pngjs.PNG.sync.write(png, { inputColorType, colorType, inputHasAlpha: inputColorType !== GRAY });
}

/** A gray PNG, one pixel per dot: 255 is lit, and the levels are evenly spaced. Where `mask` is 0 it is transparent. */
export function encodeGrayPng(bitmap: Bitmap, mask?: Bitmap): Buffer {
  const { width, height, gray, alpha } = fromBitmap(bitmap, mask);
  if (!alpha) return encode({ width, height, data: gray }, GRAY, GRAY);
  const data = new Uint8Array(2 * gray.length).map((_, at) => (at % 2 ? alpha : gray)[at >> 1]);
  return encode({ width, height, data }, GRAY_ALPHA, GRAY_ALPHA);
}

/** An opaque colour PNG. */
export function encodeColorPng(image: RgbaImage): Buffer {
  return encode(image, RGBA, RGB);
}
