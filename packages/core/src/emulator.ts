import type { Bitmap } from "./bitmap.ts";
import type { Bus } from "./bus.ts";
import type { Commands } from "./commands.ts";

/** What a person would see. */
export interface Glass {
  /** One pixel per dot. On a character panel the 5x8 cells stand one dark pixel apart. */
  readonly bitmap: Bitmap;
  /** 0 to 1: what contrast and fading leave of the light. */
  readonly brightness: number;
  /** Character panels only. */
  readonly cells?: GlassCells;
}

export interface GlassCells {
  /** The character code in each visible cell, by row. */
  readonly codes: readonly (readonly number[])[];
  /** Cell by cell, the characters that its ROM code stands for, the usual one first; empty for CGRAM and nameless codes. */
  readonly chars: readonly (readonly string[])[];
  /** 64 rows of 5 bits. */
  readonly cgram: readonly number[];
}

/** Something that real hardware might not forgive. */
export interface Violation {
  readonly kind: "timing" | "protocol";
  readonly message: string;
}

export interface EmulatorOptions {
  /** Gives each byte its time. Default: the panel's bus. */
  readonly bus?: Bus;
  /** Seeds the garbage that RAM holds at power-up. */
  readonly seed?: number;
  /** Multiplies the execution times that the chip demands. Default 1. */
  readonly stretch?: number;
  /** Called for each violation, after which the chip carries on as best it can. Without it, a violation throws. */
  readonly onViolation?: (violation: Violation) => void;
}

/** A chip that sees only bytes and time. */
export interface Emulator {
  feed(commands: Commands): void;
  glass(): Glass;
}
