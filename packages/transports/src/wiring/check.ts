import { DotwireError, type Input, type Panel, type Transport } from "#core";
import { backpackMap } from "../framing/backpack.ts";
import type { BridgeBus, BridgeLink, BusConfig, ParallelBus, SpiBus } from "./buses.ts";
import { pinsOf, type Link } from "./chips.ts";
import type { ButtonsInput, EncoderInput, InputConfig, InputPin } from "./inputs.ts";

/** A panel with what it is wired to. */
export interface Wiring {
  readonly panel: Panel;
  readonly bus: BusConfig | Transport;
  readonly inputs?: readonly (InputConfig | Input)[];
  readonly stretch?: number;
}

/** A pin, with the config field that names it. */
export interface PinUse {
  readonly field: string;
  readonly pin: InputPin;
  readonly chip?: string;
}

export const isTransport = (bus: BusConfig | Transport): bus is Transport => "write" in bus;
export const isInput = (input: InputConfig | Input): input is Input => "listen" in input;

export function linkOf(bus: ParallelBus | BridgeBus, panel: Panel): BridgeLink;
export function linkOf(bus: BusConfig, panel: Panel): Link;
export function linkOf(bus: BusConfig, panel: Panel): Link {
  if (bus.type === "bridge") return bus.link ?? pinsOf(panel).links[0];
  if (bus.type === "parallel") return bus.wr !== undefined ? "8080" : bus.data.length === 4 ? "4-bit" : "6800";
  return bus.type === "spi" || bus.type === "i2c" ? bus.type : "4-bit";
}

export function contactPins(input: ButtonsInput | EncoderInput): [name: string, pin: InputPin][] {
  const pins = input.type === "buttons" ? input.pins : { a: input.a, b: input.b, enter: input.enter };
  return Object.entries(pins).filter((entry): entry is [string, InputPin] => entry[1] !== undefined);
}

/** Every GPIO line and bridge pin that the wiring takes. */
export function pinUses({ bus, inputs = [] }: Wiring): PinUse[] {
  const uses: PinUse[] = [];
  if (!isTransport(bus) && (bus.type === "spi" || bus.type === "i2c" || bus.type === "parallel")) {
    const { data = [], chip, ...lines }: Partial<Omit<ParallelBus, "type">> = bus;
    uses.push(...data.map((pin, index) => ({ field: `bus.data[${index}]`, pin, chip })));
    for (const name of ["dc", "wr", "rd", "e", "rw", "cs", "reset", "backlight"] as const) {
      if (lines[name] !== undefined) uses.push({ field: `bus.${name}`, pin: lines[name], chip });
    }
  }
  for (const [index, input] of inputs.entries()) {
    if (isInput(input) || input.type === "evdev") continue;
    const path = `inputs[${index}]${input.type === "buttons" ? ".pins" : ""}`;
    uses.push(...contactPins(input).map(([name, pin]) => ({ field: `${path}.${name}`, pin, chip: input.chip })));
  }
  return uses;
}

/** Refuses wiring that cannot work on any machine. Each field by itself is taken to be checked already. */
export function checkWiring(wiring: Wiring): void {
  const { panel, bus, inputs = [] } = wiring;
  if (!isTransport(bus)) checkBus(bus, panel);
  for (const [index, input] of inputs.entries()) {
    if (!isInput(input) && input.type !== "evdev") checkBridgePins(input, `inputs[${index}]`, bus);
  }
  const taken = new Map<string, string>();
  for (const { field, pin, chip = "" } of pinUses(wiring)) {
    const key = typeof pin === "string" ? pin : `${chip}:${pin}`;
    demand(!taken.has(key), `"${taken.get(key)}" and "${field}" both use pin ${pin}. Give each a pin of its own.`);
    taken.set(key, field);
  }
}

function demand(holds: boolean, otherwise: string): void {
  if (!holds) throw new DotwireError(otherwise);
}

const HOW: Record<Link, string> = {
  spi: 'type "spi"',
  i2c: 'type "i2c"',
  "8080": 'type "parallel" with eight data lines and "wr"',
  "6800": 'type "parallel" with eight data lines and "e"',
  "4-bit": 'type "pcf8574" or "mcp23008" for an I2C backpack, or type "parallel" with four data lines and "e"',
};

function checkBus(bus: BusConfig, panel: Panel): void {
  if (bus.type === "parallel") checkStrobes(bus);
  const { links, fifo } = pinsOf(panel);
  const ways =
    bus.type === "bridge"
      ? `Set "bus.link" to one of: ${links.filter((link) => link !== "i2c").join(", ")}.`
      : `For "bus", use ${links.map((link) => HOW[link]).join(", or ")}.`;
  const link = linkOf(bus, panel);
  demand(links.includes(link), `The ${panel.controller.name} has no ${link} interface. ${ways}`);
  if (bus.type === "spi" || (bus.type === "bridge" && link === "spi")) checkSpi(bus, panel);
  if (bus.type === "bridge") {
    demand(!bus.rd || fifo === true, `Only a T8000 is ever read. Remove "bus.rd".`);
    demand(link === "spi" || !bus.hertz, `The ${link} link has no clock. Remove "bus.hertz".`);
    demand((bus.hertz ?? Infinity) >= 125e3, `The bridge's slowest SPI clock is 125000. Raise "bus.hertz".`);
  }
  if (bus.type === "pcf8574" || bus.type === "mcp23008") {
    const { rs, e, data, backlight } = backpackMap(bus);
    const bits = [rs, e, ...data, backlight];
    demand(new Set(bits).size === bits.length, `"bus.board" uses a port bit twice. Give each pin a bit of its own.`);
  }
}

function checkStrobes({ wr, rd, e, rw, data }: ParallelBus): void {
  demand((wr === undefined) !== (e === undefined), `Give one strobe: "bus.wr" for an 8080 bus, or "bus.e" for E.`);
  demand(wr === undefined || rw === undefined, `"bus.rw" goes with "e". With "wr", call the read line "rd".`);
  demand(e === undefined || rd === undefined, `"bus.rd" goes with "wr". With "e", call the read line "rw".`);
  demand(wr === undefined || data.length === 8, `An 8080 bus has eight data lines. List them all in "bus.data".`);
}

function checkSpi(bus: SpiBus | BridgeBus, panel: Panel): void {
  const { framedSpi, spiLimit = Infinity } = pinsOf(panel);
  const { name } = panel.controller;
  if (bus.type === "spi") {
    demand(!framedSpi || bus.dc === undefined, `The ${name} has no D/C pin on SPI. Remove "bus.dc".`);
    demand(framedSpi || bus.dc !== undefined, `"bus.dc" is missing. Give the GPIO line that goes to the D/C pin.`);
  }
  // The graphic chips are often run above their rating, so only `dotwire doctor` remarks on those.
  const inRange = !framedSpi || !bus.hertz || (bus.hertz >= 50e3 && bus.hertz <= spiLimit);
  demand(inRange, `The ${name} takes an SPI clock from 50000 to ${spiLimit}. Change "bus.hertz".`);
}

function checkBridgePins(input: ButtonsInput | EncoderInput, path: string, bus: BusConfig | Transport): void {
  const onBridge = contactPins(input).map(([, pin]) => typeof pin === "string");
  if (!onBridge.includes(true)) return;
  demand(!onBridge.includes(false), `"${path}" mixes GPIO lines and bridge pins. Make it two inputs.`);
  const hasBridge = !isTransport(bus) && bus.type === "bridge";
  demand(hasBridge, `"${path}" names bridge pins, but the bus is no bridge. Use GPIO line numbers.`);
  demand(input.activeLow !== false, `The bridge has pull-ups only. Wire to ground, and remove "${path}.activeLow".`);
}
