import { closeSync, readSync, writeSync } from "node:fs";
import { codeOf, type Libc } from "./libc.ts";

const POLLIN = 1;
/** Node joins its threads before it ends, so a poll must end by itself even if nothing wakes it. */
const LONGEST_POLL = 1000;

/**
 * Node cannot add a GPIO or input device to its event loop, and a blocking read would hold one of its four threads
 * until the next key. So one poll(2) at a time waits for all devices, and an eventfd wakes it when they change.
 */
class Poller {
  readonly watched = new Map<number, () => void>();
  readonly #libc: Libc;
  readonly #alarm: number;

  constructor(libc: Libc) {
    this.#libc = libc;
    this.#alarm = libc.eventfd();
  }

  readonly wake = () => void writeSync(this.#alarm, new BigUint64Array([1n]));

  async run(): Promise<void> {
    process.on("exit", this.wake);
    try {
      while (this.watched.size > 0) await this.#pollOnce();
    } finally {
      running = undefined;
      process.off("exit", this.wake);
      closeSync(this.#alarm);
    }
  }

  async #pollOnce(): Promise<void> {
    const descriptors = [this.#alarm, ...this.watched.keys()];
    const entries = Buffer.alloc(8 * descriptors.length);
    for (const [index, descriptor] of descriptors.entries()) {
      entries.writeInt32LE(descriptor, 8 * index);
      entries.writeInt16LE(POLLIN, 8 * index + 4);
    }
    const polling = this.#libc.poll(entries, descriptors.length, LONGEST_POLL);
    this.idle = polling.then(
      () => {},
      () => {},
    );
    await polling.catch((error: unknown) => {
      if (codeOf(error) !== "EINTR") throw error;
    });
    for (const [index, descriptor] of descriptors.entries()) {
      if (entries.readInt16LE(8 * index + 6) === 0) continue;
      if (index === 0) readSync(descriptor, Buffer.alloc(8));
      else this.watched.get(descriptor)?.();
    }
  }

  /** Settles when the poll that is under way has returned. */
  idle = Promise.resolve();
}

let running: Poller | undefined;

/**
 * Calls back whenever a device can be read or has failed, and returns the function that stops that.
 * The kernel keeps a polled device open, so its lines are free only once that function has settled.
 */
export function watchDevice(libc: Libc, descriptor: number, onReady: () => void): () => Promise<void> {
  const poller = running ?? new Poller(libc);
  poller.watched.set(descriptor, onReady);
  if (running) poller.wake();
  else void (running = poller).run();
  return async () => {
    if (poller.watched.get(descriptor) !== onReady) return;
    poller.watched.delete(descriptor);
    if (running === poller) poller.wake();
    await poller.idle;
  };
}
