import type { Board } from "../board.ts";
import { hex } from "../chip.ts";
import { labelled } from "../command-decoder.ts";
import { BLOCK_1_GRAPHICS, BLOCK_3_GRAPHICS, DIRECTIONS, THREE_LAYERS, type Registers } from "./registers.ts";

/** A parameter takes effect as it arrives, and the host may leave off the rest. */
interface Parameter {
  readonly label: string;
  /** Two bytes, low first, which take effect together. */
  readonly wide?: boolean;
  readonly set: (registers: Registers, value: number, board: Board) => unknown;
}

export interface Command {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly begin?: (registers: Registers) => unknown;
}

export const MWRITE = 0x42;

const byte = (label: string, set: Parameter["set"]): Parameter => ({ label, set });
const word = (label: string, set: Parameter["set"]): Parameter => ({ label, set, wide: true });
const start = (block: number) => word(`SAD${block + 1}$`, (r, address) => (r.starts[block] = address));
const lastLine = (layer: number) => byte(`SL${layer + 1}`, (r, line) => (r.lastLines[layer] = line));

function display(on: boolean): Command {
  const parameters = [byte("layers$", (r, fields) => (r.attributes = fields))];
  return { name: on ? "DISP ON" : "DISP OFF", parameters, begin: (r) => (r.on = on) };
}

function direction(index: number): Command {
  return { name: `CSRDIR ${DIRECTIONS[index]}`, parameters: [], begin: (r) => (r.direction = index) };
}

function setOverlay(registers: Registers, flags: number, board: Board): void {
  registers.overlay = flags;
  const graphics = BLOCK_1_GRAPHICS | BLOCK_3_GRAPHICS;
  if ((flags & graphics) !== graphics && flags & (graphics | THREE_LAYERS)) {
    board.complain(`OVLAY ${hex(flags)} is not allowed: blocks 1 and 3 must be alike, and graphics for three layers`);
  }
}

export function commandTable(): Partial<Record<number, Command>> {
  return {
    0x40: {
      name: "SYSTEM SET",
      begin: (r) => (r.on = false),
      parameters: [
        byte("mode$", (r, mode) => ([r.system, r.asleep] = [mode, false])),
        byte("FX$", (r, fx) => (r.cellWidth = (fx & 7) + 1)),
        byte("FY", (r, fy) => (r.cellHeight = (fy & 15) + 1)),
        byte("C/R", (r, last) => (r.lineBytes = last + 1)),
        byte("TC/R", (r, last, board) => board.demandRange("TC/R", last, r.lineBytes + 3, 255)),
        byte("L/F", (r, last) => (r.lines = last + 1)),
        byte("APL", (r, low) => (r.pitch = (r.pitch & 0xff00) | low)),
        byte("APH", (r, high) => (r.pitch = (high << 8) | (r.pitch & 0xff))),
      ],
    },
    [MWRITE]: { name: "MWRITE", parameters: [] },
    0x43: { name: "MREAD", parameters: [] },
    0x44: { name: "SCROLL", parameters: [start(0), lastLine(0), start(1), lastLine(1), start(2), start(3)] },
    0x46: {
      name: "CSRW",
      parameters: [
        byte("low$", (r, low) => (r.cursor = (r.cursor & 0xff00) | low)),
        byte("high$", (r, high) => (r.cursor = (high << 8) | (r.cursor & 0xff))),
      ],
    },
    0x47: { name: "CSRR", parameters: [] },
    0x4c: direction(0),
    0x4d: direction(1),
    0x4e: direction(2),
    0x4f: direction(3),
    0x53: { name: "SLEEP IN", parameters: [], begin: (r) => (r.asleep = true) },
    0x58: display(false),
    0x59: display(true),
    0x5a: { name: "HDOT SCR", parameters: [byte("dots", (r, dots) => (r.dotScroll = dots & 7))] },
    0x5b: { name: "OVLAY", parameters: [byte("flags$", setOverlay)] },
    0x5c: { name: "CGRAM ADR", parameters: [word("SAG$", (r, address) => (r.glyphBase = address))] },
    0x5d: {
      name: "CSRFORM",
      parameters: [
        byte("CRX", (r, crx) => (r.cursorWidth = (crx & 15) + 1)),
        byte("CRY$", (r, cry) => ([r.cursorLine, r.blockCursor] = [cry & 15, cry >= 0x80])),
      ],
    },
  };
}

export function describe(command: Command, values: readonly number[]): string {
  const labels = command.parameters.map((parameter) => parameter.label);
  return labelled(labels, values);
}
