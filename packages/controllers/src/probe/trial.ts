import type { BackendSetup, Commands, Controller, Frame, PanelSettings } from "#core";

/**
 * A picture of two equal halves: one drawn the safe way, and one that comes out right only if a feature works.
 * The commands are spelt out, because a planner might find a cheaper way around the feature.
 */
export interface Trial {
  /** What is being tried, as a phrase. */
  readonly about: string;
  /** What the glass should show. */
  readonly frame: Frame;
  /** From any state to the lit picture. */
  readonly commands: Commands;
}

/** `setup.features` holds the feature and those confirmed before it. No trials: the feature does nothing here. */
export type Trials = (setup: BackendSetup, controller: Controller) => Trial[];

/** What `dotwire probe` knows about a chip. */
export interface ProbeGuide {
  /** By feature, in the order to try them. */
  readonly trials?: Readonly<Record<string, Trials>>;
  /** Settings to try, in turn, when the picture is missing or scrambled. None of them can harm a module. */
  readonly layouts?: readonly PanelSettings[];
  /** Settings to try when the grays are out of order. */
  readonly grays?: readonly PanelSettings[];
  /** Up to eight characters that no two ROMs have at the same codes, and the settings that choose a ROM. */
  readonly letters?: { readonly sample: string; readonly roms: readonly PanelSettings[] };
}

/** Starts the chip and shows a frame with no feature at all. */
export function drawPlainly(setup: BackendSetup, controller: Controller, frame: Frame): Commands {
  const backend = controller.createBackend({ ...setup, features: new Set() });
  return [...backend.start(), ...backend.draw(frame)];
}
