import type { Frame, Panel } from "#core";

/** The frames of one scene or workload on one panel. The first is never counted. */
export interface Clip {
  readonly name: string;
  readonly frames: readonly Frame[];
}

/** Clips of one origin. */
export interface Collection {
  readonly title: string;
  clips(panel: Panel): readonly Clip[];
}

export const PANELS = ["hd44780", "us2066", "ssd1325", "sed1335", "t8000", "ssd1306"];

export const FEATURE_SETS = ["safe", "all"] as const;
