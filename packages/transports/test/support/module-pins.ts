import { createEmulator } from "#emulator";

/** From the datasheets: these take a command with the select line high, and the others with it low. */
const COMMAND_HIGH = ["sed1335", "t8000"];

/** Microseconds: the strictest of the five datasheets' figures for the strobe and for set-up before it. */
const STROBE = 0.45;
const SET_UP = 0.06;
const RESET_PULSE = 1000;

export interface Pins {
  data: number;
  select: number;
  /** The strobe is in its active state: /WR low, or E high. */
  strobing: boolean;
  selected?: boolean;
}

/** A strict emulator behind its pins. It throws at any edge that the datasheets do not allow. Times are microseconds. */
export class ModulePins {
  readonly emulator;
  /** Every write that the chip latched. */
  readonly latched: { kind: "command" | "data"; byte: number; at: number }[] = [];
  resets = 0;
  readonly #commandLevel: number;
  readonly #stretch: number;
  #origin: number | undefined;
  #pins: Pins | undefined;
  #changedAt = -Infinity;
  #strobedAt = 0;
  #resetAt: number | undefined;
  #frame: number[] = [];

  constructor(panel, options = {}) {
    this.emulator = createEmulator(panel, options);
    this.#stretch = options.stretch ?? 1;
    this.#commandLevel = COMMAND_HIGH.includes(panel.controller.name) ? 1 : 0;
  }

  /** Call once before the first write: the chip powers up then. */
  powerUp(at: number) {
    this.#origin ??= at;
  }

  latch(select: number, byte: number, at: number) {
    if (this.#resetAt !== undefined) throw new Error("a write during reset");
    const kind = select === this.#commandLevel ? "command" : "data";
    this.latched.push({ kind, byte, at });
    this.emulator.strobe(kind, byte, at - this.#origin);
  }

  reset(level: number, at: number) {
    if (!level) this.#resetAt ??= at;
    if (!level || this.#resetAt === undefined) return;
    if (at - this.#resetAt < RESET_PULSE) throw new Error("the reset pulse is too short");
    this.#resetAt = undefined;
    this.resets++;
    this.emulator.status(at - this.#origin);
    this.emulator.feed([{ kind: "reset" }]);
  }

  /** With `dataMayLag`, data may change as the strobe starts, which the HD44780 allows. */
  parallel(pins: Pins, at: number, dataMayLag = false) {
    const before = this.#pins ?? pins;
    this.#pins = pins;
    const moved = pins.select !== before.select || (pins.data !== before.data && (!dataMayLag || before.strobing));
    if (moved) this.#changedAt = at;
    if (moved && before.strobing) throw new Error("lines moved during the strobe, or with its end");
    if (pins.strobing && !before.strobing) {
      if (at - this.#changedAt < SET_UP * this.#stretch) throw new Error("lines moved with the start of the strobe");
      this.#strobedAt = at;
    }
    if (!before.strobing || pins.strobing) return;
    if (at - this.#strobedAt < STROBE * this.#stretch)
      throw new Error(`a strobe of ${at - this.#strobedAt} µs is too short`);
    if (pins.selected === false) throw new Error("a strobe without chip select");
    this.latch(pins.select, pins.data, at);
  }

  /** One byte of the US2066's SPI: the start byte 11111 R/W D/C 0, then each nibble from its lowest bit, padded. */
  framedSpi(wireByte: number, at: number) {
    if (this.#frame.push(wireByte) < 3) return;
    const bits = this.#frame.splice(0).map((byte) => byte.toString(2).padStart(8, "0"));
    const [, select, low, high] = /^111110(.)0(....)0000(....)0000$/.exec(bits.join("")) ?? [];
    if (!select) throw new Error(`not a US2066 frame: ${bits.join(" ")}`);
    this.latch(Number(select), parseInt((low + high).split("").reverse().join(""), 2), at);
  }

  deselect() {
    if (this.#frame.length) throw new Error("chip select rose inside a frame");
  }
}
