// The structures are those of <linux/gpio.h>, ABI version 2. They are the same at 32 and 64 bits.
import { closeSync } from "node:fs";
import { demandFreeLine, openGpioChip, type GpioChip } from "./gpio-chip.ts";
import type { Host } from "./host.ts";
import type { Libc } from "./libc.ts";

const GET_LINE = 0xc250b407;
const SET_CONFIG = 0xc110b40d;
const GET_VALUES = 0xc010b40e;
const SET_VALUES = 0xc010b40f;
const OUTPUT_VALUES_ATTRIBUTE = 2;

export const LINE = {
  activeLow: 1 << 1,
  input: 1 << 2,
  output: 1 << 3,
  bothEdges: (1 << 4) | (1 << 5),
  pullUp: 1 << 8,
  pullDown: 1 << 9,
} as const;

/** The most events that the kernel will queue for a request. */
const EVENT_QUEUE = 1024;

/** Up to 31 requested lines. Bit `i` of a value or mask belongs to `offsets[i]`. */
export class GpioLines {
  readonly descriptor: number;
  readonly #libc: Libc;
  readonly #explain: GpioChip["explain"];
  readonly #all: number;
  readonly #values = Buffer.alloc(16);
  #levels: number;

  /** Outputs take `levels` in the same step that makes them outputs, so nothing is strobed or reset by accident. */
  constructor(host: Host, chipName: string | undefined, offsets: readonly number[], flags: number, levels = 0) {
    const chip = openGpioChip(host, chipName);
    this.#libc = host.libc;
    this.#explain = (error) => chip.explain(error);
    this.#all = 2 ** offsets.length - 1;
    this.#levels = levels;
    const request = Buffer.alloc(592);
    for (const [index, offset] of offsets.entries()) request.writeUInt32LE(offset, 4 * index);
    request.write("dotwire", 256);
    this.#configFor(flags).copy(request, 288);
    request.writeUInt32LE(offsets.length, 560);
    request.writeUInt32LE(flags & LINE.bothEdges ? EVENT_QUEUE : 0, 564);
    try {
      for (const offset of offsets) demandFreeLine(host, chip, offset);
      host.libc.ioctl(chip.descriptor, GET_LINE, request);
    } catch (error) {
      throw chip.explain(error);
    } finally {
      chip.close();
    }
    this.descriptor = request.readInt32LE(588);
  }

  /** Makes no call if no level changes. The kernel may move the lines one by one, in any order. */
  set(mask: number, levels: number): void {
    const changed = (this.#levels ^ levels) & mask;
    if (!changed) return;
    this.#levels ^= changed;
    this.#values.writeUInt32LE(this.#levels, 0);
    this.#values.writeUInt32LE(changed, 8);
    this.#call(SET_VALUES, this.#values);
  }

  get(mask = this.#all): number {
    this.#values.writeUInt32LE(mask, 8);
    this.#call(GET_VALUES, this.#values);
    return this.#values.readUInt32LE(0) & mask;
  }

  /** Lines that become outputs again take the levels they had. */
  reconfigure(flags: number): void {
    this.#call(SET_CONFIG, this.#configFor(flags));
  }

  close(): void {
    closeSync(this.descriptor);
  }

  #configFor(flags: number): Buffer {
    const config = Buffer.alloc(272);
    config.writeUInt32LE(flags, 0);
    if (flags & LINE.output) {
      config.writeUInt32LE(1, 8);
      config.writeUInt32LE(OUTPUT_VALUES_ATTRIBUTE, 32);
      config.writeUInt32LE(this.#levels, 40);
      config.writeUInt32LE(this.#all, 48);
    }
    return config;
  }

  #call(request: number, argument: Buffer): void {
    try {
      this.#libc.ioctl(this.descriptor, request, argument);
    } catch (error) {
      throw this.#explain(error);
    }
  }
}

/** Single outputs by name. Setting one that is not wired does nothing. */
export interface Outputs<Name extends string> {
  set(name: Name, level: number): void;
  close(): void;
}

export function requestOutputs<Name extends string>(
  host: Host,
  chip: string | undefined,
  wanted: Record<Name, readonly [line: number | undefined, level: number]>,
): Outputs<Name> {
  const masks = new Map<string, number>();
  const offsets: number[] = [];
  let levels = 0;
  for (const [name, [line, level]] of Object.entries<(typeof wanted)[Name]>(wanted)) {
    if (line === undefined) continue;
    masks.set(name, 1 << offsets.length);
    levels |= level << offsets.length;
    offsets.push(line);
  }
  const lines = offsets.length ? new GpioLines(host, chip, offsets, LINE.output, levels) : undefined;
  return { set: (name, level) => lines?.set(masks.get(name) ?? 0, level ? -1 : 0), close: () => lines?.close() };
}
