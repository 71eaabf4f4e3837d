import { busNamed, DotwireError, type Bus, type Panel } from "#core";
import type { ParallelBus } from "../../wiring/buses.ts";
import { pinsOf, selectLevel, STROBE_MICROS, type ChipPins } from "../../wiring/chips.ts";
import { GpioLines, LINE, requestOutputs, type Outputs } from "../linux/gpio-lines.ts";
import type { Host } from "../linux/host.ts";
import type { Bytes, Driver, Hold } from "./linux-transport.ts";
import { spinUntil, type Pacer } from "./pacer.ts";
import { sideLines } from "./side-lines.ts";

/** Milliseconds. The slowest drawing command takes about 20. */
const FIFO_PATIENCE = 250;

export function parallelDriver(host: Host, config: ParallelBus, panel: Panel, stretch: number): Driver {
  const bus = busNamed(config.data.length === 4 ? "parallel4" : "parallel");
  return {
    bus,
    open(hold, lit) {
      const lines = new ParallelLines(host, config, hold, { bus, chip: pinsOf(panel), stretch });
      return {
        ...sideLines(host, config, hold, lit),
        send: (event, pacer) => lines.send(event, pacer),
        finish: () => lines.deselect(),
      };
    },
  };
}

/**
 * An 8080 bus latches as /WR rises and a 6800 bus as E falls: in both, as the strobe returns to rest.
 * The lines of one call do not move at one instant, so data, the strobe's start and its end are a call each.
 */
class ParallelLines {
  readonly #chip: ChipPins;
  readonly #control: Outputs<"strobe" | "read" | "dc" | "cs">;
  readonly #data: GpioLines;
  readonly #fourBit: boolean;
  readonly #polled: boolean;
  readonly #rest: number;
  /** Milliseconds: from latch to latch, of the strobe, and of set-up and hold beyond what a system call takes anyway. */
  readonly #times: { cycle: number; strobe: number; margin: number };
  #latchedAt = 0;

  constructor(host: Host, config: ParallelBus, hold: Hold, setup: { bus: Bus; chip: ChipPins; stretch: number }) {
    const { bus, chip, stretch } = setup;
    this.#chip = chip;
    this.#fourBit = config.data.length === 4;
    this.#polled = chip.fifo === true && config.rd !== undefined;
    this.#rest = config.wr === undefined ? 0 : 1;
    this.#times = {
      cycle: bus.byteMicros / (this.#fourBit ? 2000 : 1000),
      strobe: (STROBE_MICROS * stretch) / 1000,
      margin: (STROBE_MICROS * (stretch - 1)) / 1000,
    };
    // The control lines come first, so that the chip has let go of the data lines before they are driven.
    this.#control = hold(
      requestOutputs(host, config.chip, {
        cs: [config.cs, 1, "rests"],
        read: [config.rd ?? config.rw, this.#rest, "rests"],
        strobe: [config.wr ?? config.e, this.#rest, "rests"],
        dc: [config.dc, chip.commandLevel],
      }),
    );
    this.#data = hold(new GpioLines(host, config.chip, config.data, LINE.output));
  }

  async send({ kind, bytes, highNibbleOnly }: Bytes, pacer: Pacer): Promise<void> {
    this.#latchedAt = performance.now();
    this.#control.set("cs", 0);
    for (let index = 0; index < bytes.length; index++) {
      if (this.#polled && kind === "data" && this.#isFull()) await this.#awaitRoom(pacer);
      this.#control.set("dc", selectLevel(this.#chip, kind));
      this.#latch(this.#fourBit ? bytes[index] >> 4 : bytes[index]);
      if (this.#fourBit && !highNibbleOnly) this.#latch(bytes[index] & 15);
      if (index % 32 === 31 && pacer.isTired) await pacer.rest();
    }
  }

  /** A chip that is not selected ignores noise on its strobe. */
  deselect(): void {
    this.#control.set("cs", 1);
  }

  #latch(value: number): void {
    const { cycle, strobe, margin } = this.#times;
    this.#data.set(0xff, value);
    if (margin) {
      this.#data.flush();
      spinUntil(performance.now() + margin);
    }
    this.#control.set("strobe", 1 - this.#rest);
    spinUntil(Math.max(performance.now() + strobe, this.#latchedAt + cycle));
    this.#control.set("strobe", this.#rest);
    this.#latchedAt = performance.now();
    if (margin) spinUntil(this.#latchedAt + margin);
  }

  /** Reads the status port, which lies at the select line's command level. */
  #isFull(): boolean {
    this.#data.reconfigure(LINE.input);
    this.#control.set("dc", this.#chip.commandLevel);
    this.#control.set("read", 0);
    spinUntil(performance.now() + this.#times.strobe);
    const full = this.#data.get(1) === 1;
    this.#control.set("read", 1);
    this.#data.reconfigure(LINE.output);
    return full;
  }

  async #awaitRoom(pacer: Pacer): Promise<void> {
    const deadline = performance.now() + FIFO_PATIENCE;
    for (let isLate = false; !isLate;) {
      await pacer.wait(100);
      if (pacer.isTired) await pacer.rest();
      isLate = performance.now() > deadline;
      if (!this.#isFull()) return;
    }
    throw new DotwireError(`The panel's FIFO stays full. Check its power, /RD and D0, or remove "bus.rd".`);
  }
}
