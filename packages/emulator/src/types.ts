import type { Bitmap, Commands, Emulator, EmulatorOptions, Random } from "#core";

export interface ChipEmulatorOptions extends EmulatorOptions {
  /**
   * How many data lines an HD44780 has. With it, `feed` strobes the pins, so the DL bit and nibble pairing count.
   * Default: `feed` delivers whole bytes, as a trace holds them.
   */
  readonly wiring?: 4 | 8;
  /** Features, unconfirmed on glass, that this chip gets wrong. Default: none. */
  readonly broken?: readonly string[];
}

/** One command, run of data, wait or reset, as the chip understood it. */
export interface DecodedCommand {
  /** The opcode with its parameters or data. Empty for a wait or a reset. */
  readonly bytes: readonly number[];
  readonly name: string;
  /** The arguments in words; may be empty. */
  readonly args: string;
}

/** What is inside a chip, by name. */
export interface Inspection {
  readonly pictures: Readonly<Record<string, Bitmap>>;
  readonly registers: Readonly<Record<string, string | number | boolean>>;
}

/** What noise or a bad supply can do. Each chip knows some of these. */
export type FaultKind = "stray-strobe" | "ram" | "cgram" | "cursor" | "shift" | "display-off" | "modes" | "power-loss";

/** An emulator with the means to look inside it and to disturb it. */
export interface ChipEmulator extends Emulator {
  /** The kinds that `injectFault` takes on this chip. */
  readonly faults: readonly FaultKind[];
  /** Reports a command, packet or byte that is only half sent. */
  endFrame(): void;
  /** Lets microseconds pass, so that cursors blink and fades advance. */
  idle(micros: number): void;
  /**
   * One write pulse, latched at `atMicros` since power-up; time never runs backwards.
   * An HD44780 with four data lines has its nibble in bits 7 to 4.
   */
  strobe(kind: "command" | "data", dataLines: number, atMicros: number): void;
  /**
   * The status byte, now or at `atMicros`. HD44780 and US2066: bit 7 is busy and the rest the address counter.
   * T8000: bit 0 is FIFO full. SSD13xx and SH1106: bit 6 is display off. SED1335: always 0.
   */
  status(atMicros?: number): number;
  /** Feeds the commands, as `feed` does, and lists what they meant. */
  explain(commands: Commands): DecodedCommand[];
  inspect(): Inspection;
  /** Disturbs the chip without a violation. */
  injectFault(kind: FaultKind, random: Random): void;
}
