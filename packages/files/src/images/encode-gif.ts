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
 * Writes an opaque, looping GIF a frame at a time. The frames must be of one size, and only what changes is stored.
 * A frame too short for the format is dropped, and the total time is kept.
 */
export class GifEncoder {
  readonly #bytes: number[] = [];
  #writer: omggif.GifWriter | undefined;
  #shown: RgbaImage | undefined;
  #pending: RgbaImage | undefined;
  /** Milliseconds added, and hundredths of a second written. */
  #elapsed = 0;
  #written = 0;

  add({ image, delay }: GifFrame): void {
    const pending = this.#pending;
    if (pending && (image.width !== pending.width || image.height !== pending.height)) {
      throw new DotwireError("The frames of a GIF must all be of one size.");
    }
    if (pending && this.#elapsed / 10 - this.#written >= SHORTEST_DELAY && changedBox(pending, image))
      this.#flush(pending);
    this.#pending = image;
    this.#elapsed += delay;
  }

  finish(): Buffer {
    if (!this.#pending) throw new DotwireError("A GIF needs at least one frame.");
    this.#flush(this.#pending);
    this.#writer?.end();
    return Buffer.from(this.#bytes);
  }

  #flush(image: RgbaImage): void {
    this.#writer ??= new omggif.GifWriter(this.#bytes, image.width, image.height, { loop: 0 });
    const delay = Math.min(0xffff, Math.max(SHORTEST_DELAY, Math.round(this.#elapsed / 10) - this.#written));
    const box = changedBox(this.#shown, image) ?? { x: 0, y: 0, width: 1, height: 1 };
    const { indexes, palette } = indexColors(image, box);
    this.#writer.addFrame(box.x, box.y, box.width, box.height, indexes, { palette, delay, disposal: KEEP_AFTERWARDS });
    this.#written += delay;
    this.#shown = image;
  }
}

/** A GIF of frames that are read one at a time. */
export function encodeGif(frames: Iterable<GifFrame>): Buffer {
  const encoder = new GifEncoder();
  for (const frame of frames) encoder.add(frame);
  return encoder.finish();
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
