import type { BackendSetup, Controller } from "#core";
import { CharacterBackend } from "../character/backend.ts";
import { SHARED_FEATURES, type CharacterChip } from "../character/chip.ts";
import { cellsOf, layOut } from "../character/layout.ts";
import { readRom } from "../character/rom.ts";
import type { Tape } from "../character/tape.ts";
import { HD44780_ROMS } from "./roms.ts";

const FUNCTION_SET = 0x20;
const EIGHT_BITS = 0x10;
const TWO_LINES = 0x08;

/** The datasheet asks for 40 ms after the supply has risen, and we cannot know when it did. */
const POWER_UP_MICROS = 50_000;

/**
 * "Initializing by instruction". Three lone strobes end in 8-bit mode from any state. If half a byte was pending, the
 * first completes some instruction, at worst Home and never Clear, which is why it waits longest.
 */
function synchronise(tape: Tape, fourBits: boolean, functionSet: number): void {
  for (const micros of [5000, 200, 200]) {
    if (fourBits) tape.highNibble(FUNCTION_SET | EIGHT_BITS);
    else tape.command(functionSet);
    tape.wait(micros);
  }
  if (fourBits) {
    tape.highNibble(FUNCTION_SET);
    tape.wait(200);
  }
  tape.command(functionSet);
}

function hd44780Chip({ surface, settings, bus }: BackendSetup): CharacterChip {
  const { columns, rows } = cellsOf(surface);
  const twoLines = rows > 1 || settings.split === true;
  const fourBits = bus.dataLines === 4;
  return {
    layout: twoLines ? layOut(columns, rows, [0x00, 0x40], 40) : layOut(columns, rows, [0x00], 80),
    rom: readRom(HD44780_ROMS[String(settings.rom ?? "a00")]),
    byteMicros: 62,
    clearUnshifts: true,
    wraps: true,
    configure(tape, restart) {
      if (restart) tape.wait(POWER_UP_MICROS);
      synchronise(tape, fourBits, FUNCTION_SET | (fourBits ? 0 : EIGHT_BITS) | (twoLines ? TWO_LINES : 0));
      if (restart) tape.command(0x08);
    },
  };
}

/** The Hitachi HD44780 and its clones, such as the KS0066. */
export const hd44780: Controller = {
  name: "hd44780",
  features: SHARED_FEATURES,
  controls: ["power"],
  settings: { rom: ["a00", "a02"], split: "boolean" },
  createBackend: (setup) => new CharacterBackend(hd44780Chip(setup), setup),
};
