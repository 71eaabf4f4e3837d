import { setTimeout as wait } from "node:timers/promises";
import { busTime, timeCosts, type Bus, type BusEvent, type Commands, type Glass, type Transport } from "#core";
import type { ChipEmulator } from "#emulator";

/** At real speed, the glass is updated after about this many microseconds of traffic. */
const SLICE = 16_000;

/** The way to one emulated chip: at once, at the pace of its bus, or behind a real panel. */
export class Wire implements Transport {
  readonly bus: Bus;
  /** Whether an emulated write takes the time that the bus would. */
  realSpeed = false;
  /** The backlight, 0 to 1. */
  light = 1;
  readonly #emulator: ChipEmulator;
  readonly #hardware: Transport | undefined;
  readonly #hooks: WireHooks;
  #idleSince = performance.now();

  constructor(bus: Bus, emulator: ChipEmulator, hardware: Transport | undefined, hooks: WireHooks) {
    this.bus = bus;
    this.#emulator = emulator;
    this.#hardware = hardware;
    this.#hooks = hooks;
  }

  glass(): Glass {
    this.#idle();
    return this.#emulator.glass();
  }

  write(commands: Commands): void | Promise<void> {
    this.#hooks.onWrite();
    if (this.realSpeed && !this.#hardware) return this.#pace(commands);
    // Only what reached the panel is mirrored.
    const writing = this.#hardware?.write(commands);
    return writing ? writing.then(() => this.#feed(commands)) : this.#feed(commands);
  }

  endFrame(): void {
    this.#hardware?.endFrame?.();
    this.#emulator.endFrame();
  }

  backlight(level: number): void | Promise<void> {
    this.light = level;
    this.#hooks.onChange();
    return this.#hardware?.backlight?.(level);
  }

  onLost(listener: (error: Error) => void): void {
    this.#hardware?.onLost?.(listener);
  }

  close(): void | Promise<void> {
    return this.#hardware?.close?.();
  }

  async #pace(commands: Commands): Promise<void> {
    const start = performance.now();
    const parts = slices(commands, this.bus);
    // Each slice is priced as a transfer of its own, so the sum is scaled to the price of the whole.
    const prices = parts.map((part) => busTime(part, this.bus));
    const scale = busTime(commands, this.bus) / (prices.reduce((sum, price) => sum + price, 0) || 1);
    let due = start;
    for (const [index, part] of parts.entries()) {
      due += (scale * prices[index]) / 1000;
      if (this.realSpeed) await wait(Math.max(0, due - performance.now()));
      this.#feed(part);
    }
  }

  #feed(commands: Commands): void {
    this.#idle();
    this.#emulator.feed(commands);
    this.#hooks.onChange();
  }

  /** Lets the chip's fades and cursor follow the clock. */
  #idle(): void {
    const now = performance.now();
    this.#emulator.idle(1000 * (now - this.#idleSince));
    this.#idleSince = now;
  }
}

export interface WireHooks {
  /** A write begins. */
  onWrite(): void;
  /** The glass may look different. */
  onChange(): void;
}

/** Cuts commands into parts that each take about `SLICE` on the bus. */
function slices(commands: Commands, bus: Bus): Commands[] {
  const perByte = timeCosts(bus).byte;
  const longest = Math.ceil(SLICE / perByte);
  const parts: BusEvent[][] = [];
  let spent = Infinity;
  const add = (event: BusEvent, micros: number) => {
    if (spent + micros > SLICE) [parts[parts.length], spent] = [[], 0];
    parts[parts.length - 1].push(event);
    spent += micros;
  };
  for (const event of commands) {
    if (!("bytes" in event)) add(event, event.kind === "wait" ? event.micros : 0);
    else {
      for (let at = 0; at < event.bytes.length; at += longest) {
        const bytes = event.bytes.subarray(at, at + longest);
        add({ ...event, bytes }, bytes.length * perByte);
      }
    }
  }
  return parts;
}
