import { fileURLToPath } from "node:url";
import { DotwireError, oneOf, type Depth, type Picture } from "#core";
import { decodeImage, readImage } from "#files/images";
import {
  checkImageOptions,
  fromBitmap,
  packImage,
  prepare,
  quantize,
  unpackImage,
  type ImageOptions,
  type PackedImage,
} from "#images";

export interface ConvertImageOptions extends ImageOptions {
  /** Dithers to this depth now, which makes a smaller module. Default: grays are kept and dithered for each panel. */
  readonly bpp?: Depth;
}

/** Over all frames of a converted image. */
const MAX_OUTPUT_PIXELS = 64_000_000;

/** Converts an image, given as a path, a file URL or the file's bytes, to the form that `unpackImage` takes. */
export function convertImage(source: string | URL | Uint8Array, options: ConvertImageOptions = {}): PackedImage {
  checkImageOptions(options);
  const { bpp } = options;
  oneOf("bpp", String(bpp ?? 1), ["1", "2", "4"]);
  const frames = [];
  for (const frame of source instanceof Uint8Array ? decodeImage(source) : readImage(pathOf(source))) {
    let raster = prepare(frame.raster, options);
    if ((frames.length + 1) * raster.width * raster.height > MAX_OUTPUT_PIXELS) {
      throw new DotwireError(
        `The frames would be over the limit of ${MAX_OUTPUT_PIXELS / 1e6} megapixels in all. Give a smaller width and height.`,
      );
    }
    if (bpp) {
      const dither = options.dither ?? (frame.delay > 0 ? "ordered" : undefined);
      raster = { ...raster, gray: fromBitmap(quantize(raster, bpp, { ...options, dither })).gray };
    }
    frames.push({ raster, delay: frame.delay });
  }
  return packImage(frames, options);
}

/** Reads and converts an image file at run time. A module from `dotwire image` starts faster. */
export function loadImage(source: string | URL | Uint8Array, options: ConvertImageOptions = {}): Picture {
  return unpackImage(convertImage(source, options));
}

function pathOf(source: string | URL): string {
  return typeof source === "string" ? source : fileURLToPath(source);
}
