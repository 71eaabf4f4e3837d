import type { Bitmap } from "#core";
import { transferOf } from "./light.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A gray image, one byte a pixel, row by row: 0 is dark and 255 fully lit, on the sRGB curve. */
export interface Raster extends Size {
  readonly gray: Uint8Array;
  /** 0 is transparent and 255 opaque. Absent where every pixel is opaque. */
  readonly alpha?: Uint8Array;
}

/** One frame of a still or animated image. */
export interface RasterFrame {
  readonly raster: Raster;
  /** How long it stays, in milliseconds; 0 for a still image. */
  readonly delay: number;
}

/** Reduces RGBA pixels to their luminance, weighing the colours as light. Gray pixels keep their value. */
export function fromRgba(width: number, height: number, rgba: ArrayLike<number>): Raster {
  const transfer = transferOf();
  const { light } = transfer;
  const gray = new Uint8Array(width * height);
  let alpha: Uint8Array | undefined;
  for (let i = 0, at = 0; i < gray.length; i++, at += 4) {
    const red = rgba[at];
    const green = rgba[at + 1];
    const blue = rgba[at + 2];
    gray[i] =
      red === green && green === blue
        ? red
        : transfer.value(0.2126 * light[red] + 0.7152 * light[green] + 0.0722 * light[blue]);
    if (rgba[at + 3] !== 255) (alpha ??= new Uint8Array(gray.length).fill(255))[i] = rgba[at + 3];
  }
  return { width, height, gray, alpha };
}

/** Spaces a bitmap's levels evenly from 0 to 255. */
export function fromBitmap({ width, height, pixels, maxLevel }: Bitmap, mask?: Bitmap): Raster {
  const step = 255 / maxLevel;
  return { width, height, gray: pixels.map((level) => level * step), alpha: mask?.pixels.map((on) => (on ? 255 : 0)) };
}

export function invert(raster: Raster): Raster {
  return { ...raster, gray: raster.gray.map((value) => 255 - value) };
}

/** Lays the image over a plain gray from 0 to 255. */
export function flatten(raster: Raster, background: number, gamma?: number): Raster {
  const { width, height, gray, alpha } = raster;
  if (!alpha) return raster;
  const transfer = transferOf(gamma);
  const { light } = transfer;
  const blend = (value: number, i: number) => {
    if (alpha[i] === 255) return value;
    if (alpha[i] === 0) return background;
    return transfer.value((light[value] * alpha[i] + light[background] * (255 - alpha[i])) / 255);
  };
  return { width, height, gray: gray.map(blend) };
}

/** Turns a stored image upright, given its EXIF orientation from 1 to 8. */
export function orient(raster: Raster, orientation: number): Raster {
  if (!(orientation >= 2 && orientation <= 8)) return raster;
  const transposed = orientation >= 5;
  const [width, height] = transposed ? [raster.height, raster.width] : [raster.width, raster.height];
  const flipX = [2, 3, 7, 8].includes(orientation);
  const flipY = [3, 4, 6, 7].includes(orientation);
  const turn = (source: Uint8Array) => {
    const turned = new Uint8Array(source.length);
    for (let y = 0, i = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const column = transposed ? y : x;
        const row = transposed ? x : y;
        turned[i++] =
          source[(flipY ? raster.height - 1 - row : row) * raster.width + (flipX ? raster.width - 1 - column : column)];
      }
    }
    return turned;
  };
  return { width, height, gray: turn(raster.gray), alpha: raster.alpha && turn(raster.alpha) };
}
