// The structures are those of <linux/gpio.h>, ABI version 2. They are the same at 32 and 64 bits.
import { closeSync } from "node:fs";
import { DotwireError } from "#core";
import { demandFreeLine, openGpioChip, type GpioChip } from "./gpio-chip.ts";
import type { Host } from "./host.ts";
import { codeOf, type Libc } from "./libc.ts";

const GET_LINE = 0xc250b407;
const SET_CONFIG = 0xc110b40d;
const GET_VALUES = 0xc010b40e;
const SET_VALUES = 0xc010b40f;
const ATTRIBUTE = { flags: 1, outputValues: 2 };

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

interface Start {
  /** Outputs take these in the same step that makes them outputs, so nothing is strobed or reset by accident. */
  readonly levels?: number;
  /**
   * Outputs that should keep their starting level when released. A Pi 3 or 4 may make them inputs then, and most of
   * those are pulled down, which resets a panel or strobes it. A pull outlasts the request, so they are given one.
   */
  readonly resting?: number;
}

/** Up to 31 requested lines. Bit `i` of a value or mask belongs to `offsets[i]`. */
export class GpioLines {
  readonly descriptor: number;
  readonly #libc: Libc;
  readonly #explain: GpioChip["explain"];
  readonly #all: number;
  readonly #postsWrites: boolean;
  readonly #values = Buffer.alloc(16);
  #levels: number;

  constructor(host: Host, chipName: string | undefined, offsets: readonly number[], flags: number, start: Start = {}) {
    const { levels = 0, resting = 0 } = start;
    const chip = openGpioChip(host, chipName);
    this.#libc = host.libc;
    this.#explain = (error) => chip.explain(error);
    this.#all = 2 ** offsets.length - 1;
    this.#postsWrites = chip.postsWrites;
    this.#levels = levels;
    const request = Buffer.alloc(592);
    for (const [index, offset] of offsets.entries()) request.writeUInt32LE(offset, 4 * index);
    request.write("dotwire", 256);
    this.#configFor(flags, chip.isPiHeader ? resting : 0).copy(request, 288);
    request.writeUInt32LE(offsets.length, 560);
    request.writeUInt32LE(flags & LINE.bothEdges ? EVENT_QUEUE : 0, 564);
    try {
      for (const offset of offsets) demandFreeLine(host, chip, offset);
      host.libc.ioctl(chip.descriptor, GET_LINE, request);
    } catch (error) {
      if (codeOf(error) !== "ENXIO" || !(flags & LINE.bothEdges)) throw chip.explain(error);
      throw new DotwireError(
        `${chip.label} has no interrupt for one of the lines ${offsets.join(", ")}. Buttons and encoders need lines that have one.`,
      );
    } finally {
      chip.close();
    }
    this.descriptor = request.readInt32LE(588);
  }

  /** Says whether a level changed, and makes no call if none does. The kernel may move the lines one by one, in any order. */
  set(mask: number, levels: number): boolean {
    const changed = (this.#levels ^ levels) & mask;
    if (!changed) return false;
    this.#levels ^= changed;
    this.#values.writeUInt32LE(this.#levels, 0);
    this.#values.writeUInt32LE(changed, 8);
    this.#call(SET_VALUES, this.#values);
    return true;
  }

  /** Returns once what was set has reached the pins. A read cannot overtake a write. */
  flush(): void {
    if (this.#postsWrites) this.get(1);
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

  #configFor(flags: number, pulled = 0): Buffer {
    const config = Buffer.alloc(272);
    config.writeUInt32LE(flags, 0);
    const attributes = [
      { id: ATTRIBUTE.outputValues, value: this.#levels, mask: flags & LINE.output ? this.#all : 0 },
      { id: ATTRIBUTE.flags, value: flags | LINE.pullUp, mask: pulled & this.#levels },
      { id: ATTRIBUTE.flags, value: flags | LINE.pullDown, mask: pulled & ~this.#levels },
    ].filter(({ mask }) => mask !== 0);
    config.writeUInt32LE(attributes.length, 8);
    for (const [index, { id, value, mask }] of attributes.entries()) {
      config.writeUInt32LE(id, 32 + 24 * index);
      config.writeUInt32LE(value, 40 + 24 * index);
      config.writeUInt32LE(mask, 48 + 24 * index);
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

/** Single outputs by name, each on its pin by the time `set` returns. Setting one that is not wired does nothing. */
export interface Outputs<Name extends string> {
  set(name: Name, level: number): void;
  close(): void;
}

export function requestOutputs<Name extends string>(
  host: Host,
  chip: string | undefined,
  wanted: Record<Name, readonly [line: number | undefined, level: number, afterRelease?: "rests"]>,
): Outputs<Name> {
  const masks = new Map<string, number>();
  const offsets: number[] = [];
  let [levels, resting] = [0, 0];
  for (const [name, [line, level, afterRelease]] of Object.entries<(typeof wanted)[Name]>(wanted)) {
    if (line === undefined) continue;
    masks.set(name, 1 << offsets.length);
    levels |= level << offsets.length;
    if (afterRelease) resting |= 1 << offsets.length;
    offsets.push(line);
  }
  const lines = offsets.length ? new GpioLines(host, chip, offsets, LINE.output, { levels, resting }) : undefined;
  return {
    set(name, level) {
      if (lines?.set(masks.get(name) ?? 0, level ? -1 : 0)) lines.flush();
    },
    close: () => lines?.close(),
  };
}
