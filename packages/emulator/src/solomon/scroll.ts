import { wrap } from "../chip.ts";

export interface ScrollSetup {
  /** Bytes moved towards column 0 at each step; negative for the other way. */
  readonly bytesPerStep: number;
  readonly framesPerStep: number;
  /** The rows and byte columns of RAM that move, both ends included. */
  readonly rows: readonly [number, number];
  readonly columns: readonly [number, number];
}

/** An assumption: the real rate follows the oscillator, which varies by 15%. */
export const FRAMES_PER_SECOND = 100;

/** The self-running sideways scroll. It rotates RAM itself, which is why RAM must be rewritten afterwards. */
export class Scroll {
  setup: ScrollSetup | undefined;
  #startedAt: number | undefined;

  get running(): boolean {
    return this.#startedAt !== undefined;
  }

  start(now: number): void {
    this.#startedAt ??= now;
  }

  /** Leaves the picture in `ram` where it has got to. */
  stop(ram: Uint8Array, rowBytes: number, now: number): void {
    ram.set(this.view(ram, rowBytes, now));
    this.#startedAt = undefined;
  }

  steps(now: number): number {
    if (this.#startedAt === undefined || !this.setup) return 0;
    return Math.floor((((now - this.#startedAt) / 1e6) * FRAMES_PER_SECOND) / this.setup.framesPerStep);
  }

  /** RAM as the scroll has moved it by now. */
  view(ram: Uint8Array, rowBytes: number, now: number): Uint8Array {
    const steps = this.steps(now);
    if (steps === 0 || !this.setup) return ram;
    const { rows, columns, bytesPerStep } = this.setup;
    const moved = ram.slice();
    const width = Math.min(columns[1] + 1, rowBytes) - columns[0];
    for (let row = rows[0]; row <= rows[1]; row++) {
      const start = row * rowBytes + columns[0];
      for (let x = 0; x < width; x++) moved[start + x] = ram[start + wrap(x + steps * bytesPerStep, width)];
    }
    return moved;
  }
}
