import { Bitmap, type Depth } from "#core";
import { transferOf } from "./light.ts";
import type { Raster } from "./raster.ts";

export const DITHERS = ["floyd-steinberg", "atkinson", "ordered", "none"] as const;

export type Dither = (typeof DITHERS)[number];

/** How grays become a panel's few levels. */
export interface ToneOptions {
  /** Default: `"floyd-steinberg"` for a still image, and `"ordered"`, which does not shimmer, for an animation. */
  readonly dither?: Dither;
  /** Without dithering: the share of the light between two levels from which the brighter is taken. Default 0.5. */
  readonly threshold?: number;
  /** The power that turns stored values into light; 1 takes them as they are. Default: the sRGB curve. */
  readonly gamma?: number;
}

/** Where an error goes, as steps right, steps down and share. Atkinson drops a quarter, which clears highlights. */
const KERNELS = {
  "floyd-steinberg": [1, 0, 7 / 16, -1, 1, 3 / 16, 0, 1, 5 / 16, 1, 1, 1 / 16],
  atkinson: [1, 0, 1 / 8, 2, 0, 1 / 8, -1, 1, 1 / 8, 0, 1, 1 / 8, 1, 1, 1 / 8, 0, 2, 1 / 8],
};

/**
 * Reduces an image to a panel's levels, keeping the mean light of each area.
 * A pixel that is exactly on a level always keeps it, so line art, and frames made for the panel, pass unchanged.
 */
export function quantize(raster: Raster, depth: Depth, options: ToneOptions = {}): Bitmap {
  const { dither = "floyd-steinberg", threshold = 0.5, gamma } = options;
  const { width, height, gray } = raster;
  const bitmap = new Bitmap(width, height, depth);
  const step = 255 / bitmap.maxLevel;
  const { light } = transferOf(gamma);
  if (dither === "floyd-steinberg" || dither === "atkinson") {
    diffuse(raster, bitmap, light, KERNELS[dither]);
    return bitmap;
  }
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      const level = Math.floor(gray[i] / step);
      const dark = level * step;
      const share = gray[i] === dark ? -1 : (light[gray[i]] - light[dark]) / (light[dark + step] - light[dark]);
      bitmap.pixels[i] = share >= (dither === "none" ? threshold : bayer(x, y)) ? level + 1 : level;
    }
  }
  return bitmap;
}

/** The 8x8 Bayer matrix, from 0 to 1: the bits of `x ^ y` and `y`, interleaved and reversed. */
function bayer(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  return (rank + 0.5) / 64;
}

/** Rows run in turn to the right and to the left, which breaks up the worms that one direction leaves. */
function diffuse({ width, height, gray }: Raster, bitmap: Bitmap, light: Float32Array, kernel: number[]): void {
  const step = 255 / bitmap.maxLevel;
  const stride = width + 4;
  const errors = new Float32Array(3 * stride);
  for (let y = 0; y < height; y++) {
    const direction = y % 2 ? -1 : 1;
    for (let x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += direction) {
      const value = gray[y * width + x];
      let level = Math.floor(value / step);
      if (value > level * step) {
        const wanted = light[value] + errors[x + 2];
        if (2 * wanted >= light[level * step] + light[(level + 1) * step]) level++;
        const error = wanted - light[level * step];
        for (let k = 0; k < kernel.length; k += 3) {
          errors[kernel[k + 1] * stride + x + 2 + kernel[k] * direction] += error * kernel[k + 2];
        }
      }
      bitmap.pixels[y * width + x] = level;
    }
    errors.copyWithin(0, stride).fill(0, 2 * stride);
  }
}
