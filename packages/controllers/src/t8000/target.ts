import type { PixelFrame } from "#core";
import { HEIGHT, WIDTH } from "./chip.ts";
import { commonestLevel } from "./memory.ts";
import { stampTexts } from "./text.ts";

/** What a screen should hold, a byte a pixel: levels, and marks where there is ROM text. */
export class Target {
  readonly width = WIDTH;
  readonly height = HEIGHT;
  readonly pixels = new Uint8Array(WIDTH * HEIGHT);
  /** Four pixels at a time. */
  readonly words = new Int32Array(this.pixels.buffer);

  #fingerprint: number | undefined;

  load({ bitmap, native = [] }: PixelFrame): void {
    this.pixels.set(bitmap.pixels);
    stampTexts(this.pixels, native);
    this.#fingerprint = undefined;
  }

  get fingerprint(): number {
    return (this.#fingerprint ??= hashOf(this.words));
  }

  get background(): number {
    return commonestLevel(this.pixels, WIDTH, { x: 0, y: 0, width: WIDTH, height: HEIGHT });
  }
}

function hashOf(words: Int32Array): number {
  let [even, odd] = [0, 0];
  for (let at = 0; at < words.length; at += 2) {
    even = Math.imul(even ^ words[at] ^ (even >>> 15), 0x9e3779b1);
    odd = Math.imul(odd ^ words[at + 1] ^ (odd >>> 15), 0x85ebca6b);
  }
  return even ^ odd;
}
