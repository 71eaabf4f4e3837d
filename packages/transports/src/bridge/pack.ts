import type { Commands } from "#core";
import { RESET_MICROS, selectLevel, type ChipPins } from "../wiring/chips.ts";
import * as protocol from "./protocol.ts";

const { OP, OPS_LIMIT } = protocol;

/** The operations of one run message. */
export interface Batch {
  readonly ops: number[];
  /** An upper estimate of how long the firmware takes over them. */
  micros: number;
}

export interface PackOptions {
  readonly chip: ChipPins;
  /** An upper estimate of one byte on the panel's side of the bridge. */
  readonly byteMicros: number;
  readonly stretch: number;
  readonly fourBit: boolean;
}

/** A repeat takes three bytes and may cost the literal after it a new header, so a shorter one saves nothing. */
const SHORTEST_REPEAT = 5;

/** Packs commands into batches, greedily: equal bytes become repeats, and literals fill each batch to the brim. */
export function pack(commands: Commands, options: PackOptions): Batch[] {
  const packer = new Packer(options.byteMicros);
  for (const event of commands) {
    if (event.kind === "wait") packer.wait(event.micros);
    else if (event.kind === "reset") {
      packer.add([OP.reset], 0);
      packer.wait(RESET_MICROS * options.stretch);
      packer.add([OP.reset | 1], 0);
    } else {
      const level = selectLevel(options.chip, event.kind);
      if (!event.highNibbleOnly || !options.fourBit) packer.bytes(level, event.bytes);
      else for (const byte of event.bytes) packer.add([OP.highNibble | level, byte], options.byteMicros);
    }
  }
  return packer.batches;
}

class Packer {
  readonly batches: Batch[] = [];
  readonly #byteMicros: number;

  constructor(byteMicros: number) {
    this.#byteMicros = byteMicros;
  }

  add(op: readonly number[], micros: number): void {
    const batch = this.#batchWithRoom(op.length);
    batch.ops.push(...op);
    batch.micros += micros;
  }

  wait(micros: number): void {
    for (let left = Math.ceil(micros); left > 0; left -= protocol.LONGEST_WAIT) {
      const part = Math.min(left, protocol.LONGEST_WAIT);
      if (part > protocol.LONGEST_SHORT_WAIT) this.add([OP.wait, part & 0xff, part >> 8], part + 1000);
      else this.add([OP.shortWait | (Math.ceil(part / protocol.SHORT_WAIT_UNIT) - 1)], 2 * part);
    }
  }

  bytes(level: number, bytes: Uint8Array): void {
    let literalStart = 0;
    for (let start = 0, end = 1; start < bytes.length; start = end++) {
      while (end < bytes.length && bytes[end] === bytes[start] && end - start < protocol.LONGEST_REPEAT) end++;
      if (end - start < SHORTEST_REPEAT) continue;
      this.#literal(level, bytes.subarray(literalStart, start));
      this.add([OP.repeat | level, end - start - 1, bytes[start]], (end - start) * this.#byteMicros);
      literalStart = end;
    }
    this.#literal(level, bytes.subarray(literalStart));
  }

  #literal(level: number, bytes: Uint8Array): void {
    for (let start = 0; start < bytes.length;) {
      const room = OPS_LIMIT - this.#batchWithRoom(2).ops.length - 1;
      const part = bytes.subarray(start, start + Math.min(room, protocol.LONGEST_LITERAL));
      this.add([OP.literal | (level << 6) | (part.length - 1), ...part], part.length * this.#byteMicros);
      start += part.length;
    }
  }

  #batchWithRoom(length: number): Batch {
    const last = this.batches.at(-1);
    if (last && last.ops.length + length <= OPS_LIMIT) return last;
    const batch = { ops: [], micros: 0 };
    this.batches.push(batch);
    return batch;
  }
}
