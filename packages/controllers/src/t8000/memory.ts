import type { Rect } from "#core";
import { addressOf, HEIGHT, MEMORY_PIXELS, WIDTH, type View } from "./chip.ts";
import type { Stroke } from "./prices.ts";

/** A pixel whose level only the chip knows. It equals nothing that a frame can ask for. */
export const UNKNOWN = 4;
/** Values from here up mark the cells of ROM text: see `text.ts`. */
export const TEXT_MARK = 0x10;
/** A level times this is a cell of four such pixels. */
export const EACH_PIXEL = 0x01010101;
/** The bits of a cell that only marks set. */
export const ANY_MARK = (0x100 - TEXT_MARK) * EACH_PIXEL;

/** From a sample of a box. */
export function commonestLevel(pixels: Uint8Array, stride: number, { x, y, width, height }: Rect): number {
  const counts = [0, 0, 0, 0];
  const step = 1 + 2 * Math.floor(Math.sqrt(width * height) / 40);
  for (let row = y; row < y + height; row += step) {
    for (let at = row * stride + x, end = at + width; at < end; at += step)
      if (pixels[at] < TEXT_MARK) counts[pixels[at]]++;
  }
  return counts.indexOf(Math.max(...counts));
}

/** The solid rectangles that a stroke is made of. */
export function partsOf(stroke: Stroke): Rect[] {
  if (!stroke.hollow) return [stroke];
  const { x, y, width, height } = stroke;
  return [
    { x, y, width, height: 1 },
    { x, y: y + 1, width: 1, height: height - 2 },
    { x: x + width - 1, y: y + 1, width: 1, height: height - 2 },
    { x, y: y + height - 1, width, height: 1 },
  ];
}

/** A whole screen, four pixels at a time. */
interface Wanted {
  readonly words: Int32Array;
}

/** The model of the chip's memory, a byte a pixel. */
export class Memory {
  readonly pixels = new Uint8Array(MEMORY_PIXELS).fill(UNKNOWN);
  /** Four pixels at a time, as they lie in one of the chip's bytes. */
  readonly cells = new Int32Array(this.pixels.buffer);
  readonly #unaligned = new DataView(this.pixels.buffer);
  /** Makes `wordAt` agree with an `Int32Array` on any host. */
  readonly #littleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

  /** Four pixels from any address. */
  wordAt(address: number): number {
    return this.#unaligned.getInt32(address, this.#littleEndian);
  }

  /** `rect` counts from the corner of `view`. */
  fill(view: View, { x, y, width, height }: Rect, value: number): void {
    for (let row = 0, at = addressOf(view, x, y); row < height; row++, at += view.pitch) {
      this.pixels.fill(value, at, at + width);
    }
  }

  /** Whether a view shows the target within a rectangle whose sides are multiples of four pixels. */
  shows(view: View, { words }: Wanted, x: number, y: number, width: number, height: number): boolean {
    for (let row = y; row < y + height; row++) {
      let address = addressOf(view, x, row);
      for (let at = (row * WIDTH + x) >> 2, end = at + (width >> 2); at < end; at++, address += 4) {
        if (this.wordAt(address) !== words[at]) return false;
      }
    }
    return true;
  }

  /** The rows from the first to the last in which a view differs from the target; empty if there are none. */
  wrongRows(view: View, target: Wanted): Rect {
    let [top, bottom] = [0, HEIGHT];
    while (top < bottom && this.shows(view, target, 0, top, WIDTH, 1)) top++;
    while (top < bottom && this.shows(view, target, 0, bottom - 1, WIDTH, 1)) bottom--;
    return { x: 0, y: top, width: WIDTH, height: bottom - top };
  }
}
