import type { Glass, Panel } from "#core";
import type { Board } from "../board.ts";
import { cellPicture, times } from "../characters/cell-picture.ts";
import { CharacterCore } from "../characters/character-core.ts";
import { glassSize, type Chip, type ChipModel, type Faults } from "../chip.ts";
import { BLANK, romNamed, type Rom } from "../rom/roms.ts";
import type { Glyph } from "../rom/stand-ins.ts";
import type { Inspection } from "../types.ts";

const BYTE_MICROS = 62;
const CLEAR_MICROS = 2200;

/** Stands for the address of a cell that the chip does not drive. */
const UNDRIVEN = -1;

class Hd44780 implements Chip {
  readonly faults: Faults;
  readonly #board: Board;
  readonly #core: CharacterCore;
  readonly #rom: Rom;
  readonly #size: { width: number; height: number };
  readonly #split: boolean;
  #eightBits = true;
  #tallFont = false;
  #highNibble: number | undefined;

  constructor(board: Board, panel: Panel) {
    const fourRows = panel.surface.kind === "cells" && panel.surface.rows > 2;
    this.#size = fourRows ? glassSize(panel, "cells", 20, 4) : glassSize(panel, "cells", 40, 2);
    this.#split = panel.settings?.split === true && this.#size.height === 1;
    this.#rom = romNamed(panel.settings?.rom === "a02" ? "a02" : "a00");
    this.#board = board;
    this.#core = new CharacterCore(board);
    this.faults = {
      ...this.#core.faults,
      modes: (random) => {
        // The bus width stays: losing it is what a stray strobe does.
        this.#setFunction((this.#eightBits ? 0x30 : 0x20) | random(16));
        this.#core.instruction(0x04 + random(4));
        this.#core.instruction(0x40 + random(64));
      },
    };
  }

  /** Nibbles keep their pairing when RS changes between them, which is the harder case for a driver. */
  strobe(isCommand: boolean, dataLines: number): void {
    const high = this.#highNibble;
    this.#highNibble = undefined;
    if (this.#eightBits) this.write(isCommand, dataLines);
    else if (high === undefined) this.#highNibble = dataLines & 0xf0;
    else this.write(isCommand, high | (dataLines >> 4));
  }

  write(isCommand: boolean, byte: number): void {
    if (isCommand && byte >= 1 && byte <= 3) this.#board.execute(byte === 1 ? "Clear" : "Home", CLEAR_MICROS);
    else this.#board.execute("the byte before", BYTE_MICROS);
    if (!isCommand) this.#core.writeData(byte, this.#rom);
    else if (byte >> 5 === 1) this.#setFunction(byte);
    else this.#core.instruction(byte);
  }

  unfinished(): string | undefined {
    return this.#highNibble === undefined ? undefined : "a byte, of which only one nibble came";
  }

  phase(): number {
    return this.#core.blinkOn ? this.#core.blinkPhase : 0;
  }

  status(): number {
    return this.#core.status;
  }

  show(): Glass {
    const core = this.#core;
    const { width, height } = this.#size;
    const addresses = times(height, (row) => times(width, (column) => this.#addressAt(column, row)));
    const codes = addresses.map((row) => row.map((address) => (address === UNDRIVEN ? 0x20 : core.ddram[address])));
    const dots = (address: number) =>
      core.displayOn && address !== UNDRIVEN ? core.withCursor(this.#glyph(core.ddram[address]), address) : BLANK;
    return {
      bitmap: cellPicture(addresses.map((row) => row.map(dots))),
      brightness: 1,
      cells: {
        codes,
        chars: times(width * height, (at) => this.#rom.chars[codes[Math.floor(at / width)][at % width]]),
        cgram: core.cgramRows(),
      },
    };
  }

  inspect(): Inspection {
    return this.#core.inspect((code) => this.#glyph(code), { "tall font": this.#tallFont });
  }

  #setFunction(byte: number): void {
    this.#eightBits = Boolean(byte & 0x10);
    this.#core.lines = byte & 8 ? 2 : 1;
    this.#tallFont = (byte & 0x0c) === 4;
    this.#board.listing?.command(
      "function set",
      `${this.#eightBits ? 8 : 4} bits, ${byte & 8 ? "2 lines" : "1 line"}, ${this.#tallFont ? "5x10" : "5x8"}`,
    );
  }

  /** Rows 3 and 4 continue rows 1 and 2; a split row is two lines side by side. */
  #addressAt(column: number, row: number): number {
    const { width } = this.#size;
    const half = width >> 1;
    const line = this.#split ? Number(column >= half) : row & 1;
    const position = this.#split ? column - line * half : column + (row >> 1) * width;
    return line < this.#core.lines ? this.#core.addressAt(line, position) : UNDRIVEN;
  }

  /** A tall custom glyph takes two slots, of which this glass shows the first. */
  #glyph(code: number): Glyph {
    return code < 16 ? this.#core.customGlyph(code & (this.#tallFont ? 6 : 7)) : this.#rom.glyphs[code];
  }
}

export const hd44780: ChipModel = { powerUp: (board, panel) => new Hd44780(board, panel) };
