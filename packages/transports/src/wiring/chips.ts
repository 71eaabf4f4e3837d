import type { Panel } from "#core";
import type { BridgeLink } from "./buses.ts";

/** The ways in which a chip can be reached. */
export type Link = BridgeLink | "i2c";

/** What a transport must know about a chip's pins. */
export interface ChipPins {
  readonly links: readonly Link[];
  /** The level of the select line that means "command". */
  readonly commandLevel: 0 | 1;
  /** The datasheet's fastest SPI clock. */
  readonly spiLimit?: number;
  /** Its SPI has no D/C line: mode 3, and 24-bit frames that carry the select bit. */
  readonly framedSpi?: boolean;
  /** It has a status port whose bit 0 says that its FIFO is full. */
  readonly fifo?: boolean;
  /** The least time from one byte to the next, where plain I2C may be faster than that. */
  readonly i2cByteMicros?: number;
  /** What its control inputs need for a high in its module, where that is more than GPIO lines give. */
  readonly highVolts?: number;
  readonly hasReset: boolean;
}

const OLED: ChipPins = { links: ["spi", "i2c", "8080", "6800"], commandLevel: 0, hasReset: true };

const CHIPS = new Map<string, ChipPins>([
  ["hd44780", { links: ["4-bit", "6800"], commandLevel: 0, hasReset: false }],
  ["us2066", { ...OLED, spiLimit: 1e6, framedSpi: true, i2cByteMicros: 40 }],
  ["ssd1325", { ...OLED, links: ["spi", "8080", "6800"], spiLimit: 4e6 }],
  ["sed1335", { links: ["8080", "6800"], commandLevel: 1, highVolts: 3.75, hasReset: true }],
  ["t8000", { links: ["8080"], commandLevel: 1, fifo: true, hasReset: true }],
  ["ssd1306", { ...OLED, spiLimit: 10e6 }],
  ["sh1106", { ...OLED, spiLimit: 4e6 }],
  ["ssd1327", { ...OLED, spiLimit: 6.25e6 }],
  ["ssd1322", { ...OLED, links: ["spi", "8080", "6800"], spiLimit: 10e6 }],
]);

/** A chip defined outside dotwire is taken to follow the commonest conventions. */
export function pinsOf(panel: Panel): ChipPins {
  return CHIPS.get(panel.controller.name) ?? { ...OLED, links: [...OLED.links, "4-bit"] };
}

export function selectLevel({ commandLevel }: ChipPins, kind: "command" | "data"): number {
  return kind === "command" ? commandLevel : 1 - commandLevel;
}

/** The longest that any driver of these chips holds /RES low; the datasheets ask for 1 ms at most. */
export const RESET_MICROS = 20_000;

/** Covers the slowest strobe of these chips: 450 ns, the HD44780's E below 4.5 V. */
export const STROBE_MICROS = 0.5;

export function spiMode(panel: Panel): 0 | 3 {
  return pinsOf(panel).framedSpi ? 3 : 0;
}

export function spiHertz(panel: Panel, chosen: number | undefined): number {
  return chosen ?? (pinsOf(panel).framedSpi ? 500e3 : 4e6);
}
