import { readSync } from "node:fs";
import { systemClock, type Clock } from "#core";
import { codeOf, type Libc } from "../linux/libc.ts";
import { watchDevice } from "../linux/watch.ts";

export interface EventSource {
  readonly descriptor: number;
  /** The size of one event in bytes. */
  readonly size: number;
  onEvent(event: Buffer): void;
  /** The device is gone. Reading has stopped. */
  onGone(): void;
}

/** Turns nanoseconds of the kernel's monotonic clock into the time of `systemClock`. */
export function clockTime(nanoseconds: bigint): number {
  return systemClock.now() - Math.max(0, Number(process.hrtime.bigint() - nanoseconds) / 1e6);
}

/** Reads the fixed-size events of a device that does not block. */
export class EventReader {
  readonly #source: EventSource;
  readonly #buffer: Buffer;
  readonly #unwatch: () => Promise<void>;
  #stopping: Promise<void> | undefined;

  /**
   * Its timers first read what is queued. After a stall of the event loop, timers come before reads, and a key that
   * was let go in time would otherwise count as held.
   */
  readonly clock: Clock = {
    now: () => systemClock.now(),
    after: (milliseconds, callback) => {
      let isWanted = true;
      const cancel = systemClock.after(milliseconds, () => {
        this.#drain();
        if (isWanted && !this.#stopping) callback();
      });
      return () => {
        isWanted = false;
        cancel();
      };
    },
  };

  constructor(libc: Libc, source: EventSource) {
    this.#source = source;
    this.#buffer = Buffer.alloc(64 * source.size);
    this.#unwatch = watchDevice(libc, source.descriptor, () => this.#drain());
  }

  stop(): Promise<void> {
    return (this.#stopping ??= this.#unwatch());
  }

  #drain(): void {
    const { size } = this.#source;
    for (let length = this.#read(); length > 0; length = this.#read()) {
      for (let start = 0; start + size <= length && !this.#stopping; start += size) {
        this.#source.onEvent(this.#buffer.subarray(start, start + size));
      }
    }
  }

  #read(): number {
    if (this.#stopping) return 0;
    try {
      const length = readSync(this.#source.descriptor, this.#buffer);
      if (length > 0) return length;
    } catch (error) {
      if (codeOf(error) === "EAGAIN") return 0;
    }
    void this.stop();
    this.#source.onGone();
    return 0;
  }
}
