import type { Signal } from "@preact/signals";
import { messageOf } from "#core";
import { readSettings, writeSettings, type Warn } from "./settings-file.ts";

/** A write waits until the values have rested this many milliseconds, which spares an SD card a write per detent. */
const QUIET = 1000;
/** Values that never rest are still written this often. */
const LONGEST_WAIT = 10_000;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** One settings file, with the values that no signal has asked for kept as they are. */
export class Store {
  readonly path: string;
  readonly values: Map<string, unknown>;
  readonly signals = new Map<string, Signal>();
  readonly #warn: Warn;
  #quiet: NodeJS.Timeout | undefined;
  #deadline: NodeJS.Timeout | undefined;
  #hasFailed = false;

  constructor(path: string, warn: Warn) {
    this.path = path;
    this.values = readSettings(path, warn);
    this.#warn = warn;
  }

  set(name: string, value: unknown): void {
    this.values.set(name, value);
    clearTimeout(this.#quiet);
    this.#quiet = setTimeout(this.flush, QUIET).unref();
    if (!this.#deadline) this.#holdUnsaved();
  }

  /** Writes what is unsaved, now. A failure is reported once, and tried again later. */
  readonly flush = (): void => {
    if (!this.#deadline) return;
    clearTimeout(this.#quiet);
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
    process.off("exit", this.flush);
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
    try {
      writeSettings(this.path, this.values);
      this.#hasFailed = false;
    } catch (error) {
      if (!this.#hasFailed) this.#warn(`The settings are not saved. ${messageOf(error)}`);
      this.#hasFailed = true;
      this.#holdUnsaved();
    }
  };

  #holdUnsaved(): void {
    this.#deadline = setTimeout(this.flush, LONGEST_WAIT).unref();
    process.on("exit", this.flush);
    for (const signal of SIGNALS) process.prependListener(signal, this.#onSignal);
  }

  /** Saves, then steps aside so that the signal does what it would have done without us. */
  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.flush();
    process.off(signal, this.#onSignal);
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
}
