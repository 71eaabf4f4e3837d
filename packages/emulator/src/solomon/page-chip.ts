import { Bitmap, type Panel, type Random } from "#core";
import type { Board } from "../board.ts";
import { glassSize, hex, wrap } from "../chip.ts";
import { command, family, type CommandTable } from "../command-decoder.ts";
import type { Inspection } from "../types.ts";
import { Registers, SolomonChip } from "./solomon-chip.ts";

export const PAGES = 8;
export const ROWS = 64;

/** The bits of command DA. */
const ALTERNATING = 0x10;
const SWAP_SIDES = 0x20;

export class PageRegisters extends Registers {
  /** The column that commands 00 to 1F last named. */
  column = 0;
  mirrorColumns = false;
  mirrorRows = false;
  commonPins = 0x12;
  allOn = false;
  inverse = false;
  /** These modules have no panel supply but the chip's own converter. */
  converterOn = true;
}

/** The one-bit drivers. A byte of `ram` is 8 rows of one segment, bit 0 on top; upright is A1 with C8. */
export abstract class PageChip<State extends PageRegisters> extends SolomonChip<State> {
  readonly #size: { width: number; height: number };

  constructor(board: Board, panel: Panel, columns: number, afterReset: () => State) {
    super(board, columns * PAGES, afterReset);
    this.#size = glassSize(panel, "pixels", columns, ROWS);
  }

  protected pageCommands(): CommandTable {
    const setColumn = (keep: number, bits: number) => {
      this.state.window.columns.at = this.state.column = (this.state.column & keep) | bits;
    };
    return {
      ...family(0x00, 0x0f, "column, low half", "value", ([low]) => setColumn(0xf0, low)),
      ...family(0x10, 0x1f, "column, high half", "value", ([high]) => setColumn(0x0f, high << 4)),
      ...family(0x40, 0x7f, "start line", "line", ([line]) => (this.state.startLine = line)),
      0x81: command("contrast", "level", ([level]) => (this.state.contrast = level)),
      ...family(0xa0, 0xa1, "segment remap", "mirrored", ([on]) => (this.state.mirrorColumns = on === 1)),
      ...family(0xa4, 0xa5, "all pixels on", "on", ([on]) => (this.state.allOn = on === 1)),
      ...family(0xa6, 0xa7, "inverse", "on", ([on]) => (this.state.inverse = on === 1)),
      ...family(0xb0, 0xb7, "page", "page", ([page]) => (this.state.window.rows.at = page)),
      0xc0: command("scan direction: normal", "", () => (this.state.mirrorRows = false)),
      0xc8: command("scan direction: reversed", "", () => (this.state.mirrorRows = true)),
      0xd3: this.lineCommand("offset", ROWS),
      0xd5: command("clock", "$"),
      0xd9: command("pre-charge period", "$"),
      0xda: command("common pins", "flags$", ([flags]) => (this.state.commonPins = flags)),
      0xdb: command("VCOMH level", "$"),
      0xe3: command("no operation"),
    };
  }

  /** Stores a byte at the pointer. The segment remap acts now, and leaves what is stored already where it is. */
  protected put(byte: number): void {
    const { columns, rows } = this.state.window;
    if (columns.at >= columns.size) return this.board.complain(`data came for column ${columns.at}, outside RAM`);
    this.ram[rows.at * columns.size + (this.state.mirrorColumns ? columns.size - 1 - columns.at : columns.at)] = byte;
  }

  protected scramble(random: Random): void {
    const { state } = this;
    const flag = () => random(2) === 0;
    [state.mirrorColumns, state.mirrorRows, state.allOn, state.inverse] = [flag(), flag(), flag(), flag()];
    state.converterOn = flag();
    state.commonPins = 0x02 | (random(4) << 4);
  }

  /** `rowOf` gives the RAM row that a scan line shows. The glass is bonded to the middle segments. */
  protected scan(rowOf: (line: number) => number): Bitmap {
    const { width, height } = this.#size;
    const { on, converterOn, lines, allOn, inverse, window, scroll } = this.state;
    const bitmap = new Bitmap(width, height, 1);
    if (!on || !converterOn) return bitmap;
    const segments = window.columns.size;
    const ram = scroll.view(this.ram, segments, this.board.now);
    const { pixels } = bitmap;
    for (let line = 0; line < lines; line++) {
      const y = this.#glassRow(line);
      if (y < 0) continue;
      const row = rowOf(line) % ROWS;
      const left = (row >> 3) * segments + ((segments + width) >> 1) - 1;
      const [shift, inverted] = [row & 7, Number(inverse)];
      if (allOn) pixels.fill(1, y * width, (y + 1) * width);
      else for (let x = 0; x < width; x++) pixels[y * width + x] = ((ram[left - x] >> shift) & 1) ^ inverted;
    }
    return bitmap;
  }

  inspect(): Inspection {
    const { window, startLine, lines, mirrorColumns, mirrorRows, commonPins, allOn, inverse, converterOn } = this.state;
    const width = window.columns.size;
    const rowsFrom = (first: number, count: number) => {
      const level = (_: number, at: number) => {
        const row = (first + Math.floor(at / width)) % ROWS;
        return (this.ram[(row >> 3) * width + width - 1 - (at % width)] >> (row & 7)) & 1;
      };
      return new Bitmap(width, count, 1, new Uint8Array(width * count).map(level));
    };
    return {
      pictures: {
        RAM: rowsFrom(0, ROWS),
        ...(lines < ROWS && { "hidden rows": rowsFrom(startLine + lines, ROWS - lines) }),
      },
      registers: {
        ...this.registers(),
        "segment remap": mirrorColumns,
        "reversed scan": mirrorRows,
        "common pins": hex(commonPins),
        "all on": allOn,
        inverse,
        converter: converterOn,
      },
    };
  }

  /** Glass of 128x32 or less takes its rows from one side of the chip in order; other glass from both sides in turn. */
  #glassRow(line: number): number {
    const { offset, lines, mirrorRows, commonPins } = this.state;
    const { width, height } = this.#size;
    const output = wrap(mirrorRows ? lines - 1 - line + offset : line - offset, ROWS);
    const pin = (commonPins & ALTERNATING ? (output >> 1) | ((output & 1) << 5) : output) ^ (commonPins & SWAP_SIDES);
    const oneSided = height <= 32 && width > 64;
    return height - 1 - (oneSided ? pin : ((pin & 31) << 1) | (pin >> 5));
  }
}
