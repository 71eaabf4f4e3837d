import { Bitmap, type Depth, type Picture } from "#core";
import { quantize, type ToneOptions } from "./dither.ts";
import type { Raster, Size } from "./raster.ts";

/** How many pixels of finished frames a picture keeps. An icon keeps all its frames, and a film only the latest. */
const KEPT_PIXELS = 1 << 20;

/** A picture that takes its frames from `rasterAt` when they are shown, and dithers them for the panel that asks. */
export function createPicture(
  { width, height, delays }: Size & { readonly delays: readonly number[] },
  rasterAt: (index: number) => Raster,
  tone: ToneOptions,
): Picture {
  const dither = tone.dither ?? (delays.length > 1 ? "ordered" : undefined);
  const kept = new Map<string, ReturnType<Picture["frame"]>>();
  return {
    width,
    height,
    delays,
    frame(index: number, depth: Depth) {
      if (delays[index] === undefined)
        throw new RangeError(`The image has no frame ${index}, only 0 to ${delays.length - 1}.`);
      const key = `${index} ${depth}`;
      let frame = kept.get(key);
      if (frame) return frame;
      const raster = rasterAt(index);
      const mask =
        raster.alpha &&
        new Bitmap(
          width,
          height,
          1,
          raster.alpha.map((alpha) => alpha >> 7),
        );
      frame = { bitmap: quantize(raster, depth, { ...tone, dither }), mask };
      const [oldest] = kept.keys();
      if (kept.size >= 3 && kept.size * width * height > KEPT_PIXELS) kept.delete(oldest);
      kept.set(key, frame);
      return frame;
    },
  };
}
