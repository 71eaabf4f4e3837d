import omggif from "omggif";
import { DotwireError, type Rect } from "#core";
import type { RgbaImage } from "./encode-png.ts";

export interface GifFrame {
  readonly image: RgbaImage;
  /** How long it stays, in milliseconds. */
  readonly delay: number;
}

/** In the GIF's hundredths of a second. Browsers slow down anything shorter. */
const SHORTEST_DELAY = 2;
const KEEP_AFTERWARDS = 1;

/**
 * An opaque, looping GIF. The frames must be of one size; they are read one at a time, and only what changes is stored.
 * A frame too short for the format is dropped, and the total time is kept.
 */
export function encodeGif(frames: Iterable<GifFrame>): Buffer {
  const bytes: number[] = [];
  let writer: omggif.GifWriter | undefined;
  let shown: RgbaImage | undefined;
  let pending: RgbaImage | undefined;
  let [elapsed, written] = [0, 0];
  const flush = (image: RgbaImage) => {
    writer ??= new omggif.GifWriter(bytes, image.width, image.height, { loop: 0 });
    const delay = Math.min(0xffff, Math.max(SHORTEST_DELAY, Math.round(elapsed / 10) - written));
    const box = changedBox(shown, image) ?? { x: 0, y: 0, width: 1, height: 1 };
    const { indexes, palette } = indexColors(image, box);
    writer.addFrame(box.x, box.y, box.width, box.height, indexes, { palette, delay, disposal: KEEP_AFTERWARDS });
    written += delay;
    shown = image;
  };
  for (const { image, delay } of frames) {
    if (pending && (image.width !== pending.width || image.height !== pending.height)) {
      throw new DotwireError("The frames of a GIF must all be of one size.");
    }
    if (pending && elapsed / 10 - written >= SHORTEST_DELAY && changedBox(pending, image)) flush(pending);
    pending = image;
    elapsed += delay;
  }
  if (!pending) throw new DotwireError("A GIF needs at least one frame.");
  flush(pending);
  writer?.end();
  return Buffer.from(bytes);
}

function changedBox(before: RgbaImage | undefined, { width, height, data }: RgbaImage): Rect | undefined {
  if (!before) return { x: 0, y: 0, width, height };
  const old = before.data;
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if (data[at] === old[at] && data[at + 1] === old[at + 1] && data[at + 2] === old[at + 2]) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  return right < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** Panels have few colours, so they are kept exactly. Past 256, low bits are dropped until they fit. */
function indexColors(image: RgbaImage, box: Rect, droppedBits = 0): { indexes: number[]; palette: number[] } {
  const { data, width } = image;
  const mask = ((0xff << droppedBits) & 0xff) * 0x010101;
  const known = new Map<number, number>();
  const palette: number[] = [];
  const indexes: number[] = [];
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let x = 0, at = 4 * (y * width + box.x); x < box.width; x++, at += 4) {
      const color = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
      let index = known.get(color & mask);
      if (index === undefined) {
        if (palette.length === 256) return indexColors(image, box, droppedBits + 1);
        known.set(color & mask, (index = palette.push(color) - 1));
      }
      indexes.push(index);
    }
  }
  while (palette.length < 2 || palette.length & (palette.length - 1)) palette.push(0);
  return { indexes, palette };
}
