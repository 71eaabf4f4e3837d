import { DotwireError } from "#core";
import { MIB } from "../read.ts";

export const MAX_IMAGE_BYTES: number = 64 * MIB;
/** Above a 50-megapixel photograph. */
export const MAX_PIXELS = 52_000_000;
export const MAX_FRAMES = 10_000;
/** Over all frames of an animation. */
export const MAX_ANIMATION_PIXELS = 500_000_000;

/** Refuses a size from a file's header before any memory is set aside for it. */
export function checkSize(width: number, height: number): void {
  if (!(width >= 1 && height >= 1)) throw new Error(`its size is ${width}x${height}`);
  if (width * height > MAX_PIXELS || Math.max(width, height) > 65535) {
    throw new DotwireError(
      `it is ${width}x${height}, over the limit of ${MAX_PIXELS / 1e6} megapixels or 65535 pixels a side. Scale it down first.`,
    );
  }
}
