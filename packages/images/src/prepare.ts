import { DotwireError, oneOf } from "#core";
import { DITHERS, type ToneOptions } from "./dither.ts";
import { flatten, invert, orient, type Raster } from "./raster.ts";
import { FITS, fittedSize, pad, resize, type Fit } from "./resize.ts";

/** The longest side of a converted image, in pixels. */
export const MAX_SIDE = 4096;

export interface ImageOptions extends ToneOptions {
  /** In pixels. Given alone, the height follows from it. Default: the image's own. */
  readonly width?: number;
  /** In pixels. Given alone, the width follows from it. Default: the image's own. */
  readonly height?: number;
  /** How the image meets `width` and `height`. Room that it leaves is transparent. Default `"contain"`. */
  readonly fit?: Fit;
  /** Degrees clockwise, after the file's own EXIF rotation. Default 0. */
  readonly rotate?: 0 | 90 | 180 | 270;
  /** Swaps lit and dark; what is transparent stays so. Default `false`. */
  readonly invert?: boolean;
  /** The shade, from 0 to 1, that replaces transparency. Default: none, and what lies behind shows through. */
  readonly background?: number;
}

const ORIENTATIONS = { 0: 1, 90: 6, 180: 3, 270: 8 };

export function checkImageOptions(options: ImageOptions): void {
  const within = (name: "width" | "height" | "threshold" | "background" | "gamma", low: number, high: number) => {
    const value = options[name];
    const whole = high === MAX_SIDE;
    if (value === undefined || (value >= low && value <= high && (!whole || Number.isInteger(value)))) return;
    throw new DotwireError(
      `A ${name} of ${value} is out of range. Use ${whole ? "a whole number from " : ""}${low} to ${high}.`,
    );
  };
  within("width", 1, MAX_SIDE);
  within("height", 1, MAX_SIDE);
  within("threshold", 0, 1);
  within("background", 0, 1);
  within("gamma", 0.5, 3);
  oneOf("fit", options.fit ?? "contain", FITS);
  oneOf("dither", options.dither ?? "none", DITHERS);
  oneOf("rotation", String(options.rotate ?? 0), Object.keys(ORIENTATIONS));
}

/** Applies everything but the tone options, which wait until the panel's depth is known. */
export function prepare(source: Raster, options: ImageOptions): Raster {
  const { width, height, fit = "contain", gamma, background } = options;
  let raster = orient(source, ORIENTATIONS[options.rotate ?? 0]);
  const size = fittedSize(raster, options, fit);
  if (Math.max(width ?? size.width, height ?? size.height) > MAX_SIDE) {
    throw new DotwireError(
      `The image would be ${size.width}x${size.height}, over the limit of ${MAX_SIDE} pixels a side. Give a smaller width and height.`,
    );
  }
  // Inverting comes first because light does not average the same way in a negative.
  if (options.invert) raster = invert(raster);
  raster = resize(raster, options, fit, gamma);
  raster = pad(raster, { width: width ?? raster.width, height: height ?? raster.height });
  return background === undefined ? raster : flatten(raster, Math.round(background * 255), gamma);
}
