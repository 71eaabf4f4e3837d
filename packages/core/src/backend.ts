import type { Bus, Costs } from "./bus.ts";
import type { Commands } from "./commands.ts";
import type { Frame } from "./frame.ts";
import type { PanelSettings, Surface } from "./panel.ts";

/** Settings of the whole glass. A panel ignores those it lacks. */
export interface Controls {
  /** `false` blanks the glass and keeps the picture in the chip. Default `true`. */
  readonly power?: boolean;
  /** 0 to 1. Default: the module maker's value. */
  readonly contrast?: number;
  /** 0 to 1; the transport's business. Default 1. */
  readonly backlight?: number;
  /** Swaps lit and dark. Default `false`. */
  readonly reverse?: boolean;
  /** Shows the first row at twice its height. Default `false`. */
  readonly doubleHeight?: boolean;
  /** Lets the chip fade out once, or pulse. Default `"off"`. */
  readonly fade?: "off" | "out" | "pulse";
}

export type ControlName = keyof Controls;

export interface BackendSetup {
  readonly surface: Surface;
  readonly settings: PanelSettings;
  /** Decides which waits are needed, and never what is drawn. */
  readonly bus: Bus;
  /** Decides which plan wins, and never what is shown. */
  readonly costs: Costs;
  readonly features: ReadonlySet<string>;
  /** Multiplies every execution time, for slow clones. 1 or more. */
  readonly stretch: number;
  readonly warn: (message: string) => void;
}

/**
 * Compiles frames for one chip, against a model of that chip's state.
 * Whatever a method returns ends on a whole command and waits until the chip is ready again.
 */
export interface Backend {
  /**
   * Brings the chip from any state, with or without a reset line, to a known one, and forgets the old picture.
   * The last `control` values still hold. Garbage in RAM is never shown; the glass is lit by the next `draw` at the latest.
   */
  start(): Commands;
  /** The cheapest commands that make the glass show `frame`; none if it does already. */
  draw(frame: Frame): Commands;
  /** Applies the whole set of controls; one that is left out returns to its default. None if nothing changes. */
  control(controls: Controls): Commands;
  /** Sends modes, glyphs and picture again without a visible clear, trusting nothing in the chip. */
  refresh(): Commands;
  /** Blanks the glass and prepares the chip for losing power. */
  stop(): Commands;
  /** The last frame with the stand-ins that the backend had to choose. Absent where frames are always shown exactly. */
  shown?(): Frame | undefined;
}
