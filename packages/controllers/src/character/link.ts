import type { BackendSetup, Costs } from "#core";
import type { CharacterChip } from "./chip.ts";

/** The wait after Clear and Home: twice their time, because real units overrun the datasheet's figure. */
export const SLOW_MICROS = 5000;

/** A chip on a bus, with the prices that follow from the two. */
export interface Link {
  readonly chip: CharacterChip;
  readonly features: ReadonlySet<string>;
  readonly costs: Costs;
  readonly stretch: number;
  /** The part of a byte's execution time that the bus does not cover. */
  readonly pause: number;
  /** What a byte costs within a run, its pause included. */
  readonly byte: number;
  /** What a change between command and data adds. Nothing if every byte is a transfer of its own. */
  readonly select: number;
  /** What Clear or Home costs. */
  readonly slow: number;
}

export function linkOf(chip: CharacterChip, { bus, costs, stretch, features }: BackendSetup): Link {
  // On four data lines the chip must be ready for the first nibble, which arrives in half a byte's time.
  const covered = bus.dataLines === 4 ? bus.byteMicros / 2 : bus.byteMicros;
  const pause = Math.max(0, Math.ceil(chip.byteMicros * stretch - covered));
  const byte = costs.byte + (pause ? pause * costs.wait + costs.transfer : 0);
  const slow = costs.byte + SLOW_MICROS * stretch * costs.wait + costs.transfer;
  return { chip, features, costs, stretch, pause, byte, select: pause ? 0 : costs.select, slow };
}

/** The mask of every line. */
export function allLines({ chip }: Link): number {
  return (1 << chip.layout.starts.length) - 1;
}
