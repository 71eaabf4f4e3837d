import { DotwireError, type Picture } from "#core";
import type { ToneOptions } from "./dither.ts";
import { createPicture } from "./picture.ts";
import { packPlane, unpackPlane } from "./plane.ts";
import type { Raster, RasterFrame } from "./raster.ts";

const VERSION = 1;

/** An image as `dotwire image` writes it into a module. */
export interface PackedImage extends ToneOptions {
  readonly version: number;
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** `delay` is in milliseconds. `gray` and `mask` are packed planes; where the mask is 0, the frame is transparent. */
  readonly frames: readonly { readonly delay: number; readonly gray: string; readonly mask?: string }[];
}

/** Packs frames of one size. Grays are kept exactly, and transparency becomes all or nothing. */
export function packImage(frames: readonly RasterFrame[], { dither, threshold, gamma }: ToneOptions = {}): PackedImage {
  const { width, height } = frames[0].raster;
  const packed = frames.map(({ raster: { gray, alpha }, delay }) => {
    const mask = alpha?.map((value) => (value >> 7) * 255);
    if (!mask?.includes(0)) return { delay, gray: packPlane(gray) };
    return { delay, gray: packPlane(gray.map((value, i) => value & mask[i])), mask: packPlane(mask) };
  });
  return { version: VERSION, width, height, dither, threshold, gamma, frames: packed };
}

/** Makes a picture of what `dotwire image` wrote. A frame is unpacked when it is first shown. */
export function unpackImage(packed: PackedImage): Picture {
  const { version, width, height, frames } = packed;
  if (version !== VERSION) {
    throw new DotwireError(
      `This image is version ${version}, and this dotwire reads version ${VERSION}. Update dotwire, or convert the image again.`,
    );
  }
  const rasterAt = (index: number): Raster => {
    const { gray, mask } = frames[index];
    const count = width * height;
    return { width, height, gray: unpackPlane(gray, count), alpha: mask ? unpackPlane(mask, count) : undefined };
  };
  return createPicture({ width, height, delays: frames.map((frame) => frame.delay) }, rasterAt, packed);
}
