import { busNamed, type Bus, type Transport } from "#core";
import type { DisplayOptions } from "#runtime";

/** A panel that the studio drives, and how. */
export interface PanelSetup extends Omit<DisplayOptions, "transport" | "clock" | "onError" | "onWarning"> {
  readonly bus: Bus;
  /** Absent when the panel is only emulated. */
  readonly hardware?: Transport;
}

/** By a panel's default bus, the ways in which such a module is commonly wired. */
const BUSES: Record<string, readonly string[]> = {
  pcf8574: ["pcf8574", "pcf8574@400kHz", "mcp23008", "parallel4", "parallel", "bridge4"],
  "spi-framed": ["spi-framed", "i2c@100kHz", "i2c", "parallel"],
  spi: ["spi@500kHz", "spi@1MHz", "spi", "parallel", "bridge", "bridge@115200"],
  i2c: ["i2c@100kHz", "i2c", "i2c@1MHz", "spi"],
  parallel: ["parallel", "bridge", "bridge@115200"],
};

/** The buses to offer for a panel. */
export function busesFor({ panel, bus, hardware }: PanelSetup): string[] {
  const usual = hardware ? [] : (BUSES[panel.bus] ?? [panel.bus]);
  return [...new Set([...usual.map((name) => busNamed(name).name), bus.name])];
}
