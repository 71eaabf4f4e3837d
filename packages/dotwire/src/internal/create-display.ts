import { findPanel } from "#controllers";
import { withSettings, type Panel, type PanelSettings } from "#core";
import { LiveDisplay, type Display, type DisplayOptions as ResolvedOptions } from "#runtime";

export interface DisplayOptions extends Omit<ResolvedOptions, "panel"> {
  /** A name from `dotwire panels`, or a panel of your own. */
  readonly panel: string | Panel;
  /** Facts about the module, such as `{ rom: "a02" }`. */
  readonly settings?: PanelSettings;
}

/** Opens a panel for an app. Nothing is sent before the first `render`. */
export function createDisplay(options: DisplayOptions): Display {
  return new LiveDisplay({ ...options, panel: withSettings(findPanel(options.panel), options.settings) });
}
