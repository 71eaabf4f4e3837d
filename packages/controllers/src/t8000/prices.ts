import type { BackendSetup } from "#core";
import { drawingMicros, HEIGHT, MICROS, OPCODE, PIXELS_PER_BYTE, WIDTH } from "./chip.ts";

/** A rectangle of one level, drawn by one opcode. */
export interface Stroke {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly level: number;
  /** Only its edge is drawn. */
  readonly hollow: boolean;
}

/** What `write_mem` allows and costs. */
export interface WritePrices {
  /** Addresses and counts are multiples of this many bytes. */
  readonly align: number;
  /** The most data bytes in a packet. */
  readonly longest: number;
  readonly pointer: number;
  /** A packet without its data. */
  readonly header: number;
  readonly byte: number;
}

/** What each packet costs under the bus, costs and features in use. One that is switched off costs `Infinity`. */
export class Prices {
  readonly write: WritePrices;
  /** Starting a run of writes somewhere else. */
  readonly jump: number;
  /** Writing the whole screen. */
  readonly screen: number;
  /** Setting a colour or a register. */
  readonly setting: number;
  readonly character: number;
  /** A string without its characters, placed. */
  readonly string: number;
  /** The smallest rectangle, whether or not it is switched on. */
  readonly stroke: number;
  readonly pixel: number;
  readonly #perPixel: number;
  readonly #fills: boolean;
  readonly #outlines: boolean;
  readonly #lines: boolean;

  constructor({ bus, costs, features, stretch }: BackendSetup) {
    const perMicro = costs.wait * stretch;
    const instant = (bytes: number) => (bytes + 1) * costs.byte + 2 * costs.select;
    // A wait ends the transfer, and the first byte after it covers part of the execution time.
    const busy = (bytes: number, micros: number) =>
      (bytes + 1) * costs.byte + costs.select + costs.transfer + micros * perMicro - bus.byteMicros * costs.wait;
    this.write = {
      align: features.has("unaligned-writes") ? 1 : 2,
      longest: features.has("long-writes") ? 62 : 48,
      pointer: instant(4),
      header: busy(2, 0),
      byte: costs.byte + MICROS.writtenByte * perMicro,
    };
    this.jump = this.write.pointer + this.write.header;
    const screenBytes = (WIDTH * HEIGHT) / PIXELS_PER_BYTE;
    this.screen = screenBytes * (this.write.byte + this.write.header / this.write.longest);
    this.setting = instant(3);
    this.character = costs.byte + MICROS.character * perMicro;
    this.string = instant(5) + busy(2, 0);
    this.stroke = busy(9, drawingMicros(0));
    this.pixel = features.has("draw-pixel") ? busy(5, drawingMicros(1)) : Infinity;
    this.#perPixel = MICROS.drawnPixel * perMicro;
    this.#fills = features.has("fill-rect");
    this.#outlines = features.has("draw-rect");
    this.#lines = features.has("lines");
  }

  get drawsAnything(): boolean {
    return this.#fills || this.#outlines || this.#lines || this.pixel < Infinity;
  }

  /** A solid rectangle. No source confirms a `fill_rect` or `draw_rect` one pixel thick, so that takes a line. */
  box(width: number, height: number): number {
    if (width === 1 && height === 1) return this.pixel;
    const thickness = Math.min(width, height);
    const possible = thickness === 1 ? this.#lines : this.#fills || (thickness === 2 && this.#outlines);
    return possible ? this.stroke + width * height * this.#perPixel : Infinity;
  }

  /** The edge of a rectangle at least two pixels each way. */
  outline(width: number, height: number): number {
    return this.#outlines ? this.stroke + 2 * (width + height) * this.#perPixel : Infinity;
  }

  of({ width, height, hollow }: Stroke): number {
    return hollow ? this.outline(width, height) : this.box(width, height);
  }

  opcodeOf({ width, height, hollow }: Stroke): number {
    if (width === 1 || height === 1) return width === height ? OPCODE.drawPixel : OPCODE.drawLine;
    return hollow || !this.#fills ? OPCODE.drawRect : OPCODE.fillRect;
  }
}
