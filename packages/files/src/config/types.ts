import type { Input, Panel, PanelSettings, Transport } from "#core";
import type { BusConfig, InputConfig } from "#transports/node";

/** What `dotwire.config.ts` exports by default. */
export interface HardwareConfig {
  /** The version of this format. Default 1. */
  readonly version?: 1;
  /** A name from `dotwire panels`, or a panel of your own. */
  readonly panel: string | Panel;
  /** Facts about the module that its chip cannot report, such as `{ rom: "a02" }`. */
  readonly settings?: PanelSettings;
  /** How the panel is wired, or a transport of your own. Without it there is no hardware to open. */
  readonly bus?: BusConfig | Transport;
  readonly inputs?: readonly (InputConfig | Input)[];
  /** `safe` (the default), `all`, `none`, or feature names to add to the safe set; `no-NAME` takes one away. */
  readonly features?: string | readonly string[];
  /** Multiplies every execution time and strobe, for slow clones. From 1 (the default) to 100. */
  readonly stretch?: number;
  /** Degrees clockwise. Default 0. */
  readonly rotation?: 0 | 90 | 180 | 270;
  /** Swaps left and right. Default `false`. */
  readonly mirror?: boolean;
  /** Milliseconds between refreshes, which undo electrical noise without a visible clear. Default 0: never. */
  readonly refreshEvery?: number;
  /** What the panel shows after the app ends. Default `"blank"`. */
  readonly onExit?: "blank" | "keep";
}

export interface LoadedConfig extends HardwareConfig {
  /** The file that it came from. */
  readonly path: string;
}

/** What the owner of a panel confirmed by eye. */
export interface ProbeAnswers extends Pick<HardwareConfig, "settings" | "rotation" | "mirror"> {
  /** Whether each feature worked. */
  readonly features?: Readonly<Record<string, boolean>>;
}

/** The content of `dotwire.probe.json`. */
export interface ProbeFile {
  readonly version: 1;
  readonly panels: Readonly<Record<string, ProbeAnswers>>;
}
