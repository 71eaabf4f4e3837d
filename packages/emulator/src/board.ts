import { DotwireError, seededRandom, type Random, type Violation } from "#core";
import type { Listing } from "./listing.ts";
import type { ChipEmulatorOptions } from "./types.ts";

/** Sums of fractional byte times are not exact. */
const ROUNDING_MICROS = 0.001;

/** What surrounds a chip: the time, the noise that fills its RAM, and someone to complain to. */
export class Board {
  /** Microseconds since the emulator was made. */
  now = 0;
  /** Present while commands are being explained. */
  listing: Listing | undefined;
  readonly random: Random;
  readonly broken: ReadonlySet<string>;
  readonly #chipName: string;
  readonly #stretch: number;
  readonly #onViolation: ChipEmulatorOptions["onViolation"];
  #readyAt = 0;
  #task = "";
  #muted = false;

  constructor(chipName: string, options: ChipEmulatorOptions) {
    this.random = seededRandom(options.seed ?? 1);
    this.broken = new Set(options.broken);
    this.#chipName = chipName;
    this.#stretch = options.stretch ?? 1;
    this.#onViolation = options.onViolation;
  }

  get busy(): boolean {
    return this.now + ROUNDING_MICROS < this.#readyAt;
  }

  /** The chip is busy from now for an execution time, which the `stretch` option multiplies. */
  execute(task: string, micros: number): void {
    this.#task = task;
    this.#readyAt = this.now + micros * this.#stretch;
  }

  /** The chip is busy from now for the fixed time that it needs after a reset pulse. */
  recover(micros: number): void {
    this.#task = "its reset";
    this.#readyAt = this.now + micros;
  }

  /** Reports a write that comes too early, once for each task. */
  demandReady(): void {
    if (!this.busy) return;
    const early = Number((this.#readyAt - this.now).toFixed(2));
    this.#readyAt = 0;
    this.#report("timing", `a write came ${early} µs early, while the chip was busy with ${this.#task}`);
  }

  /** Reports bytes that the chip's documents do not allow. */
  complain(message: string): void {
    this.#report("protocol", message);
  }

  /** Reports a value outside `lowest..highest`. */
  demandRange(what: string, value: number, lowest: number, highest: number): void {
    if (value < lowest || value > highest) this.complain(`${what} is ${value}, outside ${lowest} to ${highest}`);
  }

  /** Runs something that is not the host's doing: it is not reported, and is over before the next write. */
  quietly(action: () => void): void {
    this.#muted = true;
    try {
      action();
    } finally {
      this.#muted = false;
      this.#readyAt = 0;
    }
  }

  #report(kind: Violation["kind"], text: string): void {
    if (this.#muted) return;
    const message = `${this.#chipName}: ${text}.`;
    if (!this.#onViolation) throw new DotwireError(message);
    this.#onViolation({ kind, message });
  }
}
