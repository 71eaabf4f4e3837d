import { busNamed, type Bus, type Panel } from "#core";
import { settlingTimes } from "../keys/contacts.ts";
import type { BridgeBus } from "../wiring/buses.ts";
import { linkOf } from "../wiring/check.ts";
import { pinsOf, spiHertz, STROBE_MICROS } from "../wiring/chips.ts";
import { BRIDGE_PINS, type ButtonsInput, type EncoderInput } from "../wiring/inputs.ts";
import type { PackOptions } from "./pack.ts";
import { LINK, TICK } from "./protocol.ts";

export interface BridgeWiring {
  readonly panel: Panel;
  readonly bus: BridgeBus;
  readonly contacts?: readonly (ButtonsInput | EncoderInput)[];
  readonly stretch?: number;
}

/** Everything that follows from the wiring of a bridge. */
export interface BridgeSetup extends PackOptions {
  readonly device: string;
  readonly baud: number;
  readonly bus: Bus;
  /** The hello message, after its session number. */
  readonly settings: readonly number[];
}

const CPU_HERTZ = 16e6;
/** A generous figure for the firmware's own work on a byte, interrupts and one poll of a FIFO included. */
const WORK_MICROS = 15;

export function bridgeSetup({ panel, bus, contacts = [], stretch = 1 }: BridgeWiring): BridgeSetup {
  const { device, baud = 1e6 } = bus;
  const chip = pinsOf(panel);
  const link = linkOf(bus, panel);
  const variant = link === "spi" && chip.framedSpi ? "spi-framed" : link === "8080" && bus.rd ? "8080-polled" : link;
  // The clock is the CPU's over a power of two. Stopping at 4 MHz keeps the bus's promise of 2 µs a byte.
  const spiShift = Math.min(7, Math.max(2, Math.ceil(Math.log2(CPU_HERTZ / spiHertz(panel, bus.hertz)))));
  const pauses = Math.ceil(stretch);
  const settling = new Map(contacts.flatMap((input) => [...settlingTimes(input)]));
  const ticks = BRIDGE_PINS.map((pin) => Math.min(254, Math.ceil((settling.get(pin) ?? Infinity) / TICK)));
  const linkMicros = link === "spi" ? (24e6 * 2 ** spiShift) / CPU_HERTZ : 12 * STROBE_MICROS * pauses;
  return {
    device,
    baud,
    chip,
    stretch,
    fourBit: link === "4-bit",
    byteMicros: WORK_MICROS + linkMicros,
    bus: busNamed(`${link === "4-bit" ? "bridge4" : "bridge"}@${baud}`),
    settings: [LINK[variant], spiShift, pauses, ...ticks],
  };
}
