import { createBackend, type Backend } from "#core";
import { formatTime } from "#transports";
import type { Pictures } from "../output/pictures.ts";
import { plural, warn } from "../report.ts";
import type { Ending } from "../session/ending.ts";
import type { Setup } from "../session/setup.ts";
import type { Tap } from "../session/tap.ts";
import type { TimedFrame } from "./source.ts";

/** Milliseconds for a frame whose source gives no time. */
const DEFAULT_DELAY = 100;

/** Sends frames through a backend, and keeps the totals. Without an ending to wait on, it does not wait at all. */
export class Player {
  frames = 0;
  /** Milliseconds played, as the source counts them. */
  time = 0;
  readonly #total = { bytes: 0, micros: 0 };
  readonly #setup: Setup;
  readonly #backend: Backend;
  readonly #tap: Tap;
  readonly #pictures: Pictures;
  readonly #ending: Ending | undefined;
  #due = 0;

  constructor(setup: Setup, tap: Tap, pictures: Pictures, ending: Ending | undefined) {
    this.#setup = setup;
    this.#backend = createBackend(setup.panel, { ...setup, warn });
    this.#tap = tap;
    this.#pictures = pictures;
    this.#ending = ending;
  }

  async play(frames: Iterable<TimedFrame>, fps: number | undefined): Promise<void> {
    const tap = this.#tap;
    for (const { frame, delay } of frames) {
      const isFirst = this.frames === 0;
      const commands = [...(isFirst ? this.#backend.start() : []), ...this.#backend.draw(frame)];
      await this.#ending?.sleep(this.#due - performance.now());
      // The backend now counts on these commands, so they are sent even if the end came during the wait.
      const lasts = fps ? 1000 / fps : delay || DEFAULT_DELAY;
      this.#due = performance.now() + lasts;
      await tap.write(commands);
      this.frames++;
      tap.endFrame();
      if (isFirst) await tap.backlight(1);
      else {
        this.#total.bytes += tap.cost.bytes;
        this.#total.micros += tap.cost.micros;
      }
      this.#pictures.add(tap.glass, this.time);
      this.time += lasts;
      if (this.#ending?.signal.aborted) return;
    }
  }

  async stop(): Promise<void> {
    try {
      if (this.frames === 0 || this.#setup.onExit === "keep") return;
      await this.#tap.write(this.#backend.stop());
      await this.#tap.backlight(0);
    } finally {
      await this.#tap.close();
    }
  }

  summary(): string {
    const { bytes, micros } = this.#total;
    if (this.frames === 1) return `1 frame: ${this.#tap.status}, start-up included`;
    return `${this.frames} frames; after the first: ${plural(bytes, "byte")}, ${formatTime(micros)} on ${this.#tap.bus.name}`;
  }
}
