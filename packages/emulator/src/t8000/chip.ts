import { Bitmap, type Glass, type Panel } from "#core";
import type { Board } from "../board.ts";
import { damage, garbage, glassSize, hex, onOff, type Chip, type ChipModel, type Faults } from "../chip.ts";
import type { Inspection } from "../types.ts";
import { Interpreter } from "./interpreter.ts";
import { CLOCK_AND_FLAGS, GRAY_TABLE, PAN_X, PAN_Y, Registers } from "./registers.ts";
import { cropToPanel, glassLevels, overlaySprite, readMemory } from "./scan.ts";

const MEMORY_BYTES = 128 * 1024;
const FIFO_BYTES = 64;
/** The shortest that any driver waits. */
const RESET_MICROS = 300_000;
const END_OF_COMMAND = 0x01;
const DISPLAY_OFF = 0x10;
const BLANK = 0x08;

class T8000 implements Chip {
  readonly #board: Board;
  readonly #size: { width: number; height: number };
  readonly #swapGrayTable: boolean;
  readonly #memory: Uint8Array;
  readonly #fifo = new Uint8Array(FIFO_BYTES);
  #length = 0;
  #on = false;
  #registers: Registers;
  #interpreter: Interpreter;

  constructor(board: Board, panel: Panel) {
    this.#board = board;
    this.#size = glassSize(panel, "pixels", 1024, 512);
    this.#swapGrayTable = panel.settings?.swapGrayTable === true;
    this.#memory = garbage(MEMORY_BYTES, board.random);
    this.#registers = new Registers(this.#size.width, this.#size.height);
    this.#interpreter = this.#newInterpreter();
  }

  readonly faults: Faults = {
    ram: (random) => {
      const start = ((this.#pan().y * this.#registers.virtualWidth) / 4) % MEMORY_BYTES;
      damage(this.#memory.subarray(start, start + (this.#size.width * this.#size.height) / 4), random);
    },
    shift: (random) => {
      for (const address of [PAN_X, PAN_Y]) this.#registers.set(address, this.#registers.get(address) + 1 + random(64));
    },
    "display-off": () => (this.#on = false),
    // The panel's size and format stay: drivers never set them, so only a reset could bring them back.
    modes: (random) => {
      for (const address of [GRAY_TABLE, GRAY_TABLE + 1, CLOCK_AND_FLAGS]) this.#registers.set(address, random(256));
      const interpreter = this.#interpreter;
      [interpreter.foreground, interpreter.background, interpreter.charset] = [random(4), random(4), random(5)];
      interpreter.pointer = random(MEMORY_BYTES);
    },
  };

  reset(): void {
    this.#length = 0;
    this.#on = false;
    this.#registers = new Registers(this.#size.width, this.#size.height);
    this.#interpreter = this.#newInterpreter();
    this.#board.recover(RESET_MICROS);
  }

  write(isCommand: boolean, byte: number): void {
    if (!isCommand) {
      if (this.#length < FIFO_BYTES) this.#fifo[this.#length] = byte;
      this.#length++;
      return;
    }
    const { listing } = this.#board;
    const length = byte & END_OF_COMMAND ? this.#length : 0;
    this.#length -= length;
    this.#on = !(byte & DISPLAY_OFF);
    if (length === 0) listing?.command("control", `display ${onOff(this.#on)}`);
    else if (length <= FIFO_BYTES) this.#interpreter.run(this.#fifo.subarray(0, length));
    else {
      listing?.command("overlong packet");
      this.#board.complain(`a packet has ${length} bytes, and the FIFO holds ${FIFO_BYTES}`);
    }
  }

  unfinished(): string | undefined {
    return this.#length > 0 ? `a packet with opcode ${hex(this.#fifo[0])}, which has no end-of-command` : undefined;
  }

  phase(): number {
    return 0;
  }

  /** How much a busy chip can still take is unknown, so the FIFO counts as full for as long as it is busy. */
  status(): number {
    return this.#board.busy || this.#length > FIFO_BYTES ? 1 : 0;
  }

  show(): Glass {
    const registers = this.#registers;
    const bitmap = new Bitmap(this.#size.width, this.#size.height, 2);
    if (this.#on && !(registers.get(CLOCK_AND_FLAGS) & BLANK)) {
      const levels = glassLevels(registers, this.#swapGrayTable);
      // A module with less memory than the manual says reads a floating bus beyond it.
      const memory = this.#board.broken.has("page-cache") ? this.#memory.slice().fill(0xff, 32 * 1024) : this.#memory;
      readMemory(bitmap, memory, registers, this.#pan(), levels);
      overlaySprite(bitmap, memory, registers, levels);
      cropToPanel(bitmap, registers);
    }
    return { bitmap, brightness: 1 };
  }

  inspect(): Inspection {
    const registers = this.#registers;
    const { depth, virtualWidth } = registers;
    const rows = Math.floor((MEMORY_BYTES * 8) / (virtualWidth * depth));
    const firstRows = Math.min(rows - 1, this.#size.height);
    const part = (y: number, height: number) =>
      readMemory(new Bitmap(virtualWidth, height, depth), this.#memory, registers, { x: 0, y }, [...Array(16).keys()]);
    const { foreground, background, charset, pointer } = this.#interpreter;
    return {
      pictures: { "first page": part(0, firstRows), "spare memory": part(firstRows, rows - firstRows) },
      registers: {
        display: this.#on,
        "gray table": `${hex(registers.get(GRAY_TABLE))} ${hex(registers.get(GRAY_TABLE + 1))}`,
        pan: `${registers.get(PAN_X, 10)},${registers.get(PAN_Y, 10)}`,
        "virtual width": virtualWidth,
        pointer: hex(pointer, 5),
        foreground,
        background,
        charset,
      },
    };
  }

  #pan(): { x: number; y: number } {
    if (this.#board.broken.has("panning")) return { x: 0, y: 0 };
    return { x: this.#registers.get(PAN_X, 10), y: this.#registers.get(PAN_Y, 10) };
  }

  #newInterpreter(): Interpreter {
    return new Interpreter(this.#board, this.#memory, this.#registers, (value) => (this.#on = !(value & DISPLAY_OFF)));
  }
}

export const t8000: ChipModel = {
  breakable: ["lines", "unaligned-writes", "long-writes", "panning", "page-cache"],
  powerUp: (board, panel) => new T8000(board, panel),
};
