import { standIn } from "../rom/roms.ts";
import { HOLLOW_BOX } from "../rom/stand-ins.ts";
import type { Registers } from "./registers.ts";

/** Code page 437 from 80 on, as far as 5x8 stand-ins can show it. The rest show as boxes. */
const HIGH_CODES =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»".padEnd(96, "□") + "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ";
const SOLID_BLOCK = 219;

/** Draws into memory. Lines, circles and text are stand-ins: the chip's own pixels are unknown. */
export class Canvas {
  /** How many pixels were asked for, which decides how long the chip is busy. */
  drawn = 0;
  /** Whether some lay outside the virtual display. */
  clipped = false;
  readonly #memory: Uint8Array;
  readonly #depth: number;
  readonly #width: number;
  readonly #height: number;

  constructor(memory: Uint8Array, registers: Registers) {
    this.#memory = memory;
    this.#depth = registers.depth;
    this.#width = registers.virtualWidth;
    this.#height = Math.floor((memory.length * 8) / (this.#width * this.#depth));
  }

  pixel(x: number, y: number, colour: number): void {
    this.drawn++;
    if (x < 0 || y < 0 || x >= this.#width || y >= this.#height) this.clipped = true;
    else this.#put(y * this.#width + x, colour);
  }

  /** Both corners are included. */
  fill(left: number, top: number, right: number, bottom: number, colour: number): void {
    if (left < 0 || top < 0 || right >= this.#width || bottom >= this.#height) this.clipped = true;
    const perByte = 8 / this.#depth;
    const maxLevel = (1 << this.#depth) - 1;
    for (let y = Math.max(top, 0); y <= Math.min(bottom, this.#height - 1); y++) {
      let at = y * this.#width + Math.max(left, 0);
      let end = y * this.#width + Math.min(right + 1, this.#width);
      this.drawn += Math.max(0, end - at);
      while (at < end && at % perByte) this.#put(at++, colour);
      while (at < end && end % perByte) this.#put(--end, colour);
      if (at < end) this.#memory.fill((colour & maxLevel) * (255 / maxLevel), at / perByte, end / perByte);
    }
  }

  outline(left: number, top: number, right: number, bottom: number, colour: number): void {
    for (const y of new Set([top, bottom])) this.fill(left, y, right, y, colour);
    for (const x of new Set([left, right])) this.fill(x, top + 1, x, bottom - 1, colour);
  }

  line(x0: number, y0: number, x1: number, y1: number, colour: number, withEnd: boolean): void {
    const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
    for (let step = 0; step < steps + Number(withEnd); step++) {
      const part = step / (steps || 1);
      this.pixel(Math.round(x0 + (x1 - x0) * part), Math.round(y0 + (y1 - y0) * part), colour);
    }
  }

  circle(x: number, y: number, radius: number, filled: boolean, colour: number): void {
    const reach = (dy: number) => (dy > radius ? -1 : Math.floor(Math.sqrt(radius * (radius + 1) - dy * dy)));
    for (let dy = -radius; dy <= radius; dy++) {
      const outer = reach(Math.abs(dy));
      const inner = filled ? 0 : Math.min(outer, reach(Math.abs(dy) + 1) + 1);
      this.fill(x - outer, y + dy, x - inner, y + dy, colour);
      this.fill(x + Math.max(inner, 1), y + dy, x + outer, y + dy, colour);
    }
  }

  /** An opaque cell of 8 or 16 pixels a side. Without a code it shows a box. */
  character(x: number, y: number, cell: readonly number[], code: number | undefined, colours: readonly number[]): void {
    const [width, height] = cell;
    const glyph = code === undefined ? HOLLOW_BOX : standIn(charOf(code));
    for (let row = 0; row < height; row++) {
      const bits = code === SOLID_BLOCK ? 0xff : glyph[((row * 8) / height) >> 0] << 2;
      for (let column = 0; column < width; column++) {
        this.pixel(x + column, y + row, colours[(bits >> (7 - Math.floor((column * 8) / width))) & 1]);
      }
    }
  }

  #put(pixel: number, colour: number): void {
    const bit = pixel * this.#depth;
    const shift = 8 - this.#depth - (bit & 7);
    const mask = ((1 << this.#depth) - 1) << shift;
    this.#memory[bit >> 3] = (this.#memory[bit >> 3] & ~mask) | ((colour << shift) & mask);
  }
}

/** What a code of the built-in font spells. */
export function charOf(code: number): string {
  return code >= 0x80 ? HIGH_CODES[code - 0x80] : code < 0x20 || code === 0x7f ? "□" : String.fromCharCode(code);
}
