import { busTime, countBytes, type Bus, type Commands, type Glass, type Transport } from "#core";
import type { ChipEmulator } from "#emulator";
import { formatTime } from "#transports";
import { openTraceFile, type TraceFile } from "../output/trace-file.ts";
import { plural, warn } from "../report.ts";
import type { Setup } from "./setup.ts";

const WARNINGS_SHOWN = 5;

/** Passes commands on to the hardware, the emulator and the trace file, as far as there are any, and counts them. */
export class Tap implements Transport {
  readonly bus: Bus;
  /** What the last frame cost. */
  cost = { bytes: 0, micros: 0 };
  /** Called when the glass may look different. */
  onChange = (): void => {};
  readonly #hardware: Transport | undefined;
  readonly #emulator: ChipEmulator | undefined;
  readonly #trace: TraceFile | undefined;
  #open = { bytes: 0, micros: 0 };
  #idleSince = performance.now();

  private constructor({ bus, hardware }: Setup, emulator: ChipEmulator | undefined, trace: TraceFile | undefined) {
    this.bus = bus;
    this.#hardware = hardware;
    this.#emulator = emulator;
    this.#trace = trace;
  }

  static async open(setup: Setup, wanted: { emulator: boolean; trace?: string }): Promise<Tap> {
    const { panel, bus, stretch } = setup;
    let faults = 0;
    const onViolation = ({ message }: { message: string }) => {
      if (faults++ < WARNINGS_SHOWN) warn(message);
    };
    const emulator = wanted.emulator
      ? (await import("#emulator")).createEmulator(panel, { bus, stretch, onViolation })
      : undefined;
    return new Tap(setup, emulator, wanted.trace ? openTraceFile(wanted.trace, panel, bus) : undefined);
  }

  /** What the last frame cost, in words. */
  get status(): string {
    return `${plural(this.cost.bytes, "byte")}, ${formatTime(this.cost.micros)} on ${this.bus.name}`;
  }

  /** What the emulator has decoded. */
  readonly glass = (): Glass => {
    if (!this.#emulator) throw new Error("This tap was opened without an emulator.");
    this.#idle();
    return this.#emulator.glass();
  };

  write(commands: Commands): void | Promise<void> {
    // Only what reached the panel is mirrored.
    const writing = this.#hardware?.write(commands);
    return writing ? writing.then(() => this.#mirror(commands)) : this.#mirror(commands);
  }

  endFrame(): void {
    for (const part of [this.#hardware, this.#emulator, this.#trace]) part?.endFrame?.();
    [this.cost, this.#open] = [this.#open, { bytes: 0, micros: 0 }];
    this.onChange();
  }

  backlight(level: number): void | Promise<void> {
    return this.#hardware?.backlight?.(level);
  }

  onLost(listener: (error: Error) => void): void {
    this.#hardware?.onLost?.(listener);
  }

  close(): void | Promise<void> {
    return this.#hardware?.close?.();
  }

  /** Puts the trace file in its place. */
  commit(): void {
    this.#trace?.commit();
  }

  #mirror(commands: Commands): void {
    this.#idle();
    this.#emulator?.feed(commands);
    void this.#trace?.write(commands);
    this.#open.bytes += countBytes(commands);
    this.#open.micros += busTime(commands, this.bus);
  }

  /** Lets the chip's fades follow the clock. */
  #idle(): void {
    const now = performance.now();
    this.#emulator?.idle(1000 * (now - this.#idleSince));
    this.#idleSince = now;
  }
}
