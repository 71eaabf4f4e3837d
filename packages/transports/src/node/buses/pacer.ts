import { setImmediate, setTimeout } from "node:timers/promises";

/** Milliseconds of work after which the event loop gets a turn. */
const SLICE = 2;
/** Milliseconds. Node's timers are too coarse below the first; the kernel's sleep overshoots by about the second. */
const SHORTEST_TIMER = 1.5;
const SLEEP_SLACK = 0.08;

/** Returns no sooner than `time`, in the milliseconds of `performance.now`. */
export function spinUntil(time: number): void {
  while (performance.now() < time);
}

/** Keeps a bus's waits to the microsecond without starving the event loop. Nothing minds a wait that runs long. */
export class Pacer {
  readonly #sleeper = new Int32Array(new SharedArrayBuffer(4));
  #sliceEnd = performance.now() + SLICE;

  get isTired(): boolean {
    return performance.now() > this.#sliceEnd;
  }

  async rest(): Promise<void> {
    await setImmediate();
    this.#sliceEnd = performance.now() + SLICE;
  }

  async wait(micros: number): Promise<void> {
    const end = performance.now() + micros / 1000;
    // A timer may fire a little early by this clock, so what is left is measured again.
    for (let left = micros / 1000; left > SHORTEST_TIMER; left = end - performance.now()) {
      await setTimeout(Math.floor(left));
      this.#sliceEnd = performance.now() + SLICE;
    }
    const sleep = end - performance.now() - SLEEP_SLACK;
    if (sleep > SLEEP_SLACK / 4) Atomics.wait(this.#sleeper, 0, 0, sleep);
    spinUntil(end);
  }
}
