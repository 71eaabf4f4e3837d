import type { Bus } from "./bus.ts";
import type { Commands } from "./commands.ts";

/** Carries commands to a panel. Calls never overlap: each waits for the one before. */
export interface Transport {
  /** Default: the panel's bus. */
  readonly bus?: Bus;
  /** Settles once the last byte and wait are over. After a failure, a later call tries the bus again. */
  write(commands: Commands): void | Promise<void>;
  /** What was written since the last call makes a whole frame. */
  endFrame?(): void;
  /** 0 to 1. A backlight that cannot dim is on for anything above 0. */
  backlight?(level: number): void | Promise<void>;
  /** Reports a bus that is lost between writes, such as an unplugged cable. */
  onLost?(listener: (error: Error) => void): void;
  /** Releases the lines. */
  close?(): void | Promise<void>;
}
