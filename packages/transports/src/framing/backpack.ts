import { CommandWriter, type Commands } from "#core";
import type { BackpackBus, BackpackMap, BackpackName } from "../wiring/buses.ts";

const BOARDS: Record<BackpackName, BackpackMap> = {
  common: { rs: 0, e: 2, data: [4, 5, 6, 7], backlight: 3 },
  lcm1602: { rs: 0, e: 2, data: [4, 5, 6, 7], backlight: 3, backlightActiveLow: true },
  mjkdz: { rs: 6, e: 4, data: [0, 1, 2, 3], backlight: 7, backlightActiveLow: true },
  electrofun: { rs: 4, e: 6, data: [0, 1, 2, 3], backlight: 7, backlightActiveLow: true },
  adafruit: { rs: 1, e: 2, data: [3, 4, 5, 6], backlight: 7 },
};

export function backpackMap({ type, board = type === "pcf8574" ? "common" : "adafruit" }: BackpackBus): BackpackMap {
  return typeof board === "string" ? BOARDS[board] : board;
}

/** Up to this many idle states are cheaper than ending the transfer, sleeping and starting another. */
const LONGEST_FILLED_WAIT = 12;

/**
 * Turns HD44780 bytes into the states of an expander's port: for each nibble, its data with E high and then with E low.
 * RS must settle before E rises, so a change of RS costs one more state.
 */
export class BackpackFramer {
  lit = true;
  readonly #map: BackpackMap;
  readonly #stateMicros: number;
  /** The port without its backlight bit, once it is known. */
  #port: number | undefined;

  constructor(map: BackpackMap, stateMicros: number) {
    this.#map = map;
    this.#stateMicros = stateMicros;
  }

  /** A state that strobes nothing. */
  get idle(): number {
    return this.#state(this.#port ?? 0);
  }

  /** Each data event of the result is one transfer of port states. */
  frame(commands: Commands): Commands {
    const out = new CommandWriter();
    for (const [index, event] of commands.entries()) {
      if (event.kind === "wait") {
        const states = Math.ceil(event.micros / this.#stateMicros);
        if (states > LONGEST_FILLED_WAIT || index === commands.length - 1) out.wait(event.micros);
        else for (let i = 0; i < states; i++) out.data(this.idle);
      } else if (event.kind !== "reset") {
        const rs = event.kind === "data" ? 1 << this.#map.rs : 0;
        this.#select(out, rs);
        for (const byte of event.bytes) {
          this.#strobe(out, rs, byte >> 4);
          if (!event.highNibbleOnly) this.#strobe(out, rs, byte & 15);
        }
      }
    }
    return out.finish();
  }

  #select(out: CommandWriter, rs: number): void {
    if (this.#port !== undefined && (this.#port & (1 << this.#map.rs)) === rs) return;
    this.#port = rs;
    out.data(this.idle);
  }

  #strobe(out: CommandWriter, rs: number, nibble: number): void {
    this.#port = this.#map.data.reduce((port, bit, line) => port | (((nibble >> line) & 1) << bit), rs);
    out.data(this.idle | (1 << this.#map.e), this.idle);
  }

  /** The expander has no memory of single bits, so every state carries the backlight. */
  #state(port: number): number {
    const { backlight, backlightActiveLow = false } = this.#map;
    return backlight !== undefined && this.lit !== backlightActiveLow ? port | (1 << backlight) : port;
  }
}
