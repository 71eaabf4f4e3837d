import type { Glass, Panel, Random } from "#core";
import type { Board } from "../board.ts";
import { glassSize, hex, wrap, type ChipModel } from "../chip.ts";
import { command, strayData, type CommandTable } from "../command-decoder.ts";
import { GrayChip, GrayRegisters } from "../solomon/gray-chip.ts";
import type { Inspection } from "../types.ts";

/** A column is four pixels, which is two bytes. */
const COLUMNS = 120;
const SEGMENTS = 4 * COLUMNS;
const ROWS = 128;

/** The bits of remap's first parameter. */
const VERTICAL = 0x01;
const MIRROR_COLUMNS = 0x02;
const HIGH_NIBBLE_FIRST = 0x04;
const MIRROR_ROWS = 0x10;
const SPLIT_ROWS = 0x20;

class State extends GrayRegisters {
  masterCurrent = 15;
  /** The only lines that are lit, during a partial display. */
  partial: readonly number[] | undefined;
  writing = false;
  /** The first byte of a column, until the second comes. */
  firstByte: number | undefined;
}

/** Its glass is bonded to the middle segments; upright is remap 14 11. */
class Ssd1322 extends GrayChip<State> {
  readonly #size: { width: number; height: number };

  constructor(board: Board, panel: Panel) {
    super(board, 2 * COLUMNS * ROWS, () => new State(COLUMNS, ROWS, ROWS));
    this.#size = glassSize(panel, "pixels", SEGMENTS, ROWS);
  }

  protected commands(): CommandTable {
    return {
      ...this.grayCommands(["all off", "all on", "normal", "inverse"]),
      ...this.lockCommand(),
      0x00: command("enable gray table"),
      0x5c: command("write RAM", "", () => (this.state.writing = true)),
      0x5d: command("read RAM"),
      0xa0: command("remap", "flags$ commons$", ([flags]) => (this.state.remap = flags)),
      0xa8: command("partial display", "first last", (lines) => (this.state.partial = lines)),
      0xa9: command("end partial display", "", () => (this.state.partial = undefined)),
      0xab: command("function selection", "$"),
      0xb4: command("display enhancement A", "$ $"),
      0xb5: command("GPIO", "$"),
      0xb6: command("second pre-charge period", "clocks"),
      0xb8: this.grayTableCommand(15),
      0xb9: command("linear gray table", "", () => (this.state.grayTable = [])),
      0xbb: command("pre-charge voltage", "$"),
      0xc1: command("contrast", "level", ([level]) => (this.state.contrast = level)),
      0xc7: command("master current", "level", ([level]) => (this.state.masterCurrent = level & 15)),
      0xca: this.multiplexCommand(16, ROWS),
      0xd1: command("display enhancement B", "$ $"),
    };
  }

  /** Parameters are data bytes here, so a command byte is always an opcode. */
  override write(isCommand: boolean, byte: number): void {
    const { state, decoder, board } = this;
    if (this.ignoredByLock(isCommand, byte)) return;
    if (isCommand) {
      const unfinished = this.unfinished();
      decoder.cancel();
      [state.writing, state.firstByte] = [false, undefined];
      if (unfinished) board.listing?.cutShort();
      decoder.take(byte);
      if (unfinished) board.complain(`command ${hex(byte)} came in the middle of ${unfinished}`);
    } else if (state.writing) this.writePixels(byte);
    else if (decoder.waiting) decoder.take(byte);
    else strayData(board, byte, "as no parameter, and pixels need command 5C first");
  }

  override unfinished(): string | undefined {
    return this.state.firstByte === undefined ? super.unfinished() : "a column of four pixels";
  }

  protected override store(byte: number): void {
    const { firstByte, window, remap } = this.state;
    this.state.firstByte = firstByte === undefined ? byte : undefined;
    if (firstByte === undefined) return;
    const at = 2 * (window.rows.at * COLUMNS + window.columns.at);
    const highFirst = remap & HIGH_NIBBLE_FIRST;
    this.ram[at] = highFirst ? (firstByte << 4) | (firstByte >> 4) : byte;
    this.ram[at + 1] = highFirst ? (byte << 4) | (byte >> 4) : firstByte;
    window.advance(Boolean(remap & VERTICAL));
  }

  protected override scramble(random: Random): void {
    super.scramble(random);
    this.state.masterCurrent = random(16);
    this.state.partial = random(2) === 0 ? [random(32), 32 + random(32)] : undefined;
  }

  show(): Glass {
    const { remap, contrast, masterCurrent } = this.state;
    const margin = (SEGMENTS - this.#size.width) >> 1;
    const mirrored = remap & MIRROR_COLUMNS;
    const leftSegment = mirrored ? SEGMENTS - 1 - margin : margin;
    const rowOf = (line: number) => this.#glassRow(line);
    return {
      bitmap: this.scan({ ...this.#size, leftSegment, segmentStep: mirrored ? -1 : 1, rowOf }, false),
      brightness: ((contrast + 1) / 256) * ((masterCurrent + 1) / 16),
    };
  }

  inspect(): Inspection {
    return this.inspectRam(false);
  }

  #glassRow(line: number): number {
    const { remap, lines, offset, partial } = this.state;
    if (partial && (line < partial[0] || line > partial[1])) return -1;
    const output = wrap(remap & MIRROR_ROWS ? lines - 1 - line + offset : line - offset, ROWS);
    return this.#size.height - 1 - (remap & SPLIT_ROWS ? (output >> 1) | ((output & 1) << 6) : output);
  }
}

export const ssd1322: ChipModel = { powerUp: (board, panel) => new Ssd1322(board, panel) };
