import omggif, { type Frame } from "omggif";
import { DotwireError } from "#core";
import { fromRgba, type RasterFrame } from "#images";
import { checkSize, MAX_ANIMATION_PIXELS, MAX_FRAMES } from "./limits.ts";
import { unpackLzw } from "./lzw.ts";

const CLEAR_AFTERWARDS = 2;
const RESTORE_AFTERWARDS = 3;
/** Browsers give this many milliseconds to a frame that asks for 10 or fewer, and GIFs are made for browsers. */
const DEFAULT_DELAY = 100;

/** Each frame as it looks once laid over what the earlier ones left. */
export function* decodeGif(bytes: Buffer): Generator<RasterFrame> {
  const reader = new omggif.GifReader(bytes);
  const { width, height } = reader;
  const frames = Array.from({ length: reader.numFrames() }, (_, index) => reader.frameInfo(index));
  checkLimits(width, height, frames);
  // omggif stops without complaint where a file is cut off between two frames.
  const last = frames[frames.length - 1];
  if (!bytes.includes(0x3b, last.data_offset + last.data_length)) throw new Error("it ends early");

  let canvas = { gray: new Uint8Array(width * height), alpha: new Uint8Array(width * height) };
  for (const frame of frames) {
    const shown = { gray: canvas.gray.slice(), alpha: canvas.alpha.slice() };
    const grays = paletteOf(bytes, frame);
    const indexes = unpackLzw(bytes, frame.data_offset, frame.width * frame.height);
    const visibleWidth = Math.min(frame.width, width - frame.x);
    rowOrder(frame).forEach((row, stored) => {
      if (frame.y + row >= height) return;
      for (let x = 0, at = (frame.y + row) * width + frame.x; x < visibleWidth; x++, at++) {
        const index = indexes[stored * frame.width + x];
        if (index === frame.transparent_index) continue;
        shown.gray[at] = grays[index] ?? 0;
        shown.alpha[at] = 255;
      }
    });
    const delay = frames.length === 1 ? 0 : frame.delay > 1 ? frame.delay * 10 : DEFAULT_DELAY;
    yield {
      raster: { width, height, gray: shown.gray, alpha: shown.alpha.includes(0) ? shown.alpha : undefined },
      delay,
    };

    if (frame.disposal === RESTORE_AFTERWARDS) continue;
    canvas = shown;
    if (frame.disposal !== CLEAR_AFTERWARDS) continue;
    canvas = { gray: shown.gray, alpha: shown.alpha.slice() };
    for (let y = frame.y; y < Math.min(height, frame.y + frame.height); y++) {
      canvas.alpha.fill(0, y * width + frame.x, y * width + frame.x + visibleWidth);
    }
  }
}

function checkLimits(width: number, height: number, frames: readonly Frame[]): void {
  checkSize(width, height);
  if (frames.length === 0) throw new Error("it has no frames");
  let pixels = 0;
  for (const frame of frames) {
    checkSize(frame.width || 1, frame.height || 1);
    pixels += Math.max(width * height, frame.width * frame.height);
  }
  if (frames.length > MAX_FRAMES || pixels > MAX_ANIMATION_PIXELS) {
    throw new DotwireError(
      `its ${frames.length} frames are over the limit of ${MAX_FRAMES} frames or ${MAX_ANIMATION_PIXELS / 1e6} megapixels in all. Shorten it or scale it down.`,
    );
  }
}

function paletteOf(bytes: Buffer, { palette_offset: offset, palette_size: size }: Frame): Uint8Array {
  if (offset === null || size === null) throw new Error("a frame has no colours");
  const rgba = new Uint8Array(4 * size).map((_, at) => (at % 4 === 3 ? 255 : bytes[offset + at - (at >> 2)]));
  return fromRgba(size, 1, rgba).gray;
}

/** The rows in the order in which they are stored. Interlacing takes four passes. */
function rowOrder({ height, interlaced }: Frame): number[] {
  const rows = Array.from({ length: height }, (_, row) => row);
  const pass = (row: number) => (row % 8 === 0 ? 0 : row % 4 === 0 ? 1 : row % 2 === 0 ? 2 : 3);
  return interlaced ? rows.sort((a, b) => pass(a) - pass(b)) : rows;
}
