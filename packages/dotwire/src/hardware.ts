import { findPanel } from "#controllers";
import { chooseFeatures, DotwireError, withSettings, type Input, type Panel, type Transport } from "#core";
import { checkConfig, loadConfig, type HardwareConfig, type LoadedConfig } from "#files/config";
import { openWiring } from "#transports/node";

export type { HardwareConfig } from "#files/config";
export type {
  BackpackBus,
  BackpackMap,
  BridgeBus,
  BusConfig,
  ButtonsInput,
  EncoderInput,
  EvdevInput,
  I2cBus,
  InputConfig,
  ParallelBus,
  SpiBus,
} from "#transports/node";

/** An open panel with its keys: what `createDisplay` takes. Closing the display releases them. */
export interface Hardware extends Omit<HardwareConfig, "version" | "panel" | "settings" | "bus" | "inputs"> {
  readonly panel: Panel;
  readonly transport: Transport;
  readonly inputs: readonly Input[];
}

/** Gives a config file its types. */
export function defineConfig(config: HardwareConfig): HardwareConfig {
  return config;
}

/**
 * Opens the bus and the inputs of a config, or of the config file at a path; by default `dotwire.config.ts` in the
 * current folder. Only a file brings the saved answers of `dotwire probe` with it.
 */
export async function openHardware(source?: HardwareConfig | string): Promise<Hardware> {
  const given: Partial<LoadedConfig> = typeof source === "object" ? source : await loadConfig(source);
  const { path = "The config", ...config } = given;
  checkConfig(config);
  const { version: _, panel: named, settings, bus, inputs, onExit = "blank", ...options } = config;
  const panel = withSettings(findPanel(named), settings);
  chooseFeatures(panel.controller, options.features);
  if (!bus) throw new DotwireError(`${path} names no bus. Add one, such as bus: { type: "spi", dc: 24, reset: 25 }.`);
  return { ...options, onExit, panel, ...(await openWiring({ panel, bus, inputs, stretch: options.stretch })) };
}
