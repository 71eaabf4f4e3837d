import type { Controls, Feature } from "#core";
import type { Addressing } from "./places.ts";
import type { Rom } from "./rom.ts";
import type { Tape } from "./tape.ts";

/** What sets one chip of the HD44780 family apart. The planner knows the instructions that they all share. */
export interface CharacterChip extends Addressing {
  readonly rom: Rom;
  /** The execution time of a byte, in microseconds. */
  readonly byteMicros: number;
  /** Whether Clear is known to undo a display shift. */
  readonly clearUnshifts: boolean;
  /** From any state to the basic instruction set, with all modes set but entry mode and display control. */
  configure(tape: Tape, restart: boolean): void;
  /** The wait after the display is first lit or last darkened, in microseconds. */
  readonly powerMicros?: number;
  /** Applies the controls that only this chip has, and remembers them for `configure`. */
  control?(tape: Tape | undefined, controls: Controls): void;
  /** The command bytes that limit shifts to some lines; bit 0 is the first. */
  shiftMask?(mask: number): readonly number[];
  /** Moves some lines left by dots. Sends nothing if they are there already. */
  scrollDots?(tape: Tape, mask: number, dots: number): void;
}

/** The ways of saving bytes that every chip of the family has. */
export const SHARED_FEATURES: readonly Feature[] = [
  { name: "address-runs", description: "Writes only the changed cells, in the cheapest runs.", safe: true },
  { name: "clear", description: "Clears the screen first when most of it goes blank.", safe: true },
  { name: "shift", description: "Follows sideways motion by shifting the display over its hidden cells.", safe: true },
  { name: "auto-shift", description: "Lets a write shift the display too, in either direction.", safe: true },
  { name: "page-cache", description: "Keeps pages that may return in the hidden cells.", safe: true },
  { name: "glyph-cache", description: "Keeps custom glyphs in CGRAM and updates them row by row.", safe: true },
  { name: "preload-bars", description: "Loads the four partial cells of a progress bar at start-up.", safe: true },
];
