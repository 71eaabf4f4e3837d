import { Bitmap, type Random } from "#core";
import { hex, wrap } from "../chip.ts";
import { command, type Command, type CommandTable } from "../command-decoder.ts";
import type { Inspection } from "../types.ts";
import { Registers, SolomonChip } from "./solomon-chip.ts";
import { rangeCommand } from "./window.ts";

const MODES = ["normal", "all on", "all off", "inverse"] as const;
export type DisplayMode = (typeof MODES)[number];

export class GrayRegisters extends Registers {
  mode: DisplayMode = "normal";
  remap = 0;
  /** Kept for inspection. The glass shows levels, and not how long each is driven. */
  grayTable: readonly number[] = [];
}

/** How a piece of glass is bonded to the chip. */
export interface Bonding {
  readonly width: number;
  readonly height: number;
  /** The segment at the left edge, and the step to its right neighbour. */
  readonly leftSegment: number;
  readonly segmentStep: 1 | -1;
  /** The row of glass that a scan line lights; it may lie outside. */
  rowOf(line: number): number;
}

/** The 16-gray drivers. A byte of `ram` is two pixels, of which the low nibble has the lower segment. */
export abstract class GrayChip<State extends GrayRegisters> extends SolomonChip<State> {
  protected grayCommands(modeOrder: readonly DisplayMode[]): CommandTable {
    const { rows } = this.state.window;
    const mode = (name: DisplayMode) => command(`display mode: ${name}`, "", () => (this.state.mode = name));
    return {
      0x15: rangeCommand(this.board, "column", () => this.state.window.columns),
      0x75: rangeCommand(this.board, "row", () => this.state.window.rows),
      0xa1: this.lineCommand("startLine", rows.size),
      0xa2: this.lineCommand("offset", rows.size),
      ...Object.fromEntries(modeOrder.map((name, index) => [0xa4 + index, mode(name)])),
      0xb1: command("phase length", "$"),
      0xb3: command("clock", "$"),
      0xbe: command("VCOMH level", "$"),
    };
  }

  protected grayTableCommand(length: number): Command {
    return command("gray table", "$ ".repeat(length).trim(), (table) => (this.state.grayTable = table));
  }

  /** The SSD1325's and SSD1327's way: remap bit 1 swaps nibbles as they enter, and bit 2 makes the pointer go down. */
  protected store(byte: number): void {
    const { window, remap } = this.state;
    this.ram[window.rows.at * window.columns.size + window.columns.at] = remap & 2 ? (byte << 4) | (byte >> 4) : byte;
    window.advance(Boolean(remap & 4));
  }

  protected scramble(random: Random): void {
    this.state.remap = random(128);
    this.state.mode = MODES[random(4)];
  }

  /** The output of a scan line on the SSD1325 and SSD1327, whose glass takes even and odd rows from opposite sides. */
  protected outputOf(line: number): number {
    const { offset, remap, window } = this.state;
    const count = window.rows.size;
    const shifted = wrap(line - offset, count);
    const output = remap & 0x10 ? count - 1 - shifted : shifted;
    return remap & 0x40 ? output : output < count / 2 ? 2 * output : 2 * output - count + 1;
  }

  /** `reversedBytes` takes a row's bytes from its far end, without swapping their nibbles. */
  protected scan(bonding: Bonding, reversedBytes: boolean): Bitmap {
    const { width, height, leftSegment, segmentStep } = bonding;
    const { on, mode, lines, startLine, window, scroll } = this.state;
    const bitmap = new Bitmap(width, height, 4);
    if (!on || mode === "all off") return bitmap;
    const rowBytes = this.ram.length / window.rows.size;
    const ram = scroll.view(this.ram, rowBytes, this.board.now);
    const [forced, inverted] = [mode === "all on" ? 15 : 0, mode === "inverse" ? 15 : 0];
    const { pixels } = bitmap;
    for (let line = 0; line < lines; line++) {
      const y = bonding.rowOf(line);
      if (y < 0 || y >= height) continue;
      const start = ((startLine + line) % window.rows.size) * rowBytes;
      for (let x = 0, segment = leftSegment; x < width; x++, segment += segmentStep) {
        const byte = ram[start + (reversedBytes ? rowBytes - 1 - (segment >> 1) : segment >> 1)];
        pixels[y * width + x] = (((byte >> ((segment & 1) << 2)) & 15) | forced) ^ inverted;
      }
    }
    return bitmap;
  }

  /** All of RAM and the rows that are not scanned, with the nibble of a byte that `highFirst` says on the left. */
  protected inspectRam(highFirst: boolean): Inspection {
    const { window, lines, startLine, mode, remap, grayTable } = this.state;
    const height = window.rows.size;
    const width = (2 * this.ram.length) / height;
    const rowsFrom = (first: number, count: number) => {
      const level = (_: number, at: number) =>
        (this.ram[((first * width + at) >> 1) % this.ram.length] >> (((at & 1) ^ Number(highFirst)) << 2)) & 15;
      return new Bitmap(width, count, 4, new Uint8Array(width * count).map(level));
    };
    return {
      pictures: {
        RAM: rowsFrom(0, height),
        ...(lines < height && { "hidden rows": rowsFrom(startLine + lines, height - lines) }),
      },
      registers: {
        ...this.registers(),
        mode,
        remap: hex(remap),
        "gray table": grayTable.map((entry) => hex(entry)).join(" ") || "linear",
      },
    };
  }
}
