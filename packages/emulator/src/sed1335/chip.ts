import { Bitmap, oneOf, type Glass, type Panel, type Random } from "#core";
import type { Board } from "../board.ts";
import { damage, garbage, glassSize, hex, type Chip, type ChipModel, type Faults } from "../chip.ts";
import { strayData, unknownCommand } from "../command-decoder.ts";
import type { Inspection } from "../types.ts";
import { commandTable, describe, MWRITE, type Command } from "./commands.ts";
import { Layers } from "./layers.ts";
import { DIRECTIONS, EXTERNAL_FONT, Registers } from "./registers.ts";

const BYTE_MICROS = 1;
const RESET_MICROS = 3000;
/** An assumption: the rate that TC/R is meant to be chosen for. */
const FRAMES_PER_SECOND = 70;
const ALL_BLOCKS = 0b1110;

class Sed1335 implements Chip {
  readonly #board: Board;
  readonly #size: { width: number; height: number };
  /** It repeats across the 64 KiB of addresses. */
  readonly #ram: Uint8Array;
  readonly #commands = commandTable();
  #registers = new Registers();
  #open: Command | undefined;
  #writing = false;
  #values: number[] = [];
  #lowByte: number | undefined;

  constructor(board: Board, panel: Panel) {
    this.#board = board;
    this.#size = glassSize(panel, "pixels", 640, 256);
    const ramBytes = oneOf("sed1335 RAM size", String(panel.settings?.ram ?? 32768), ["8192", "32768", "65536"]);
    this.#ram = garbage(board.broken.has("ram-32k") ? 8192 : Number(ramBytes), board.random);
  }

  readonly faults: Faults = {
    ram: (random) => {
      for (const start of this.#registers.starts.slice(0, 2)) this.#damage(start, 4096, random);
    },
    cgram: (random) => {
      const { system, glyphBase } = this.#registers;
      if (system & EXTERNAL_FONT) this.#damage(0xf000, 2048, random);
      else this.#damage(glyphBase + 0x400, 512, random);
    },
    cursor: (random) => {
      this.#registers.attributes = (this.#registers.attributes & 0xfc) | 1;
      this.#registers.cursor = (this.#registers.starts[0] + random(16)) & 0xffff;
    },
    shift: (random) => {
      const { starts } = this.#registers;
      this.#registers.dotScroll = 1 + random(7);
      starts.forEach((start, block) => (starts[block] = (start + random(64)) & 0xffff));
    },
    "display-off": () => (this.#registers.on = false),
    modes: (random) => {
      for (const opcode of [0x40, 0x44, 0x46, 0x4c + random(4), 0x5a, 0x5b, 0x5c, 0x5d, 0x59]) {
        this.write(true, opcode);
        for (let left = random(11); left > 0; left--) this.write(false, random(256));
      }
    },
  };

  reset(): void {
    this.#registers = new Registers();
    this.#open = this.#lowByte = undefined;
    this.#writing = false;
    this.#board.recover(RESET_MICROS);
  }

  write(isCommand: boolean, byte: number): void {
    this.#board.execute("the byte before", BYTE_MICROS);
    if (isCommand) this.#begin(byte);
    else if (this.#writing) this.#store(byte);
    else this.#takeParameter(byte);
  }

  /** Leaving off parameters is allowed, but not leaving off all of them or half of one. */
  unfinished(): string | undefined {
    const open = this.#open;
    if (!open) return undefined;
    const bare = this.#values.length === 0 && open.parameters.length > 0 && !open.name.startsWith("DISP");
    return bare || this.#lowByte !== undefined ? open.name : undefined;
  }

  /** Bit 0 says whether the cursor shows at this moment, and bits 1 to 3 whether those blocks do. */
  phase(): number {
    const frame = Math.floor((this.#board.now / 1e6) * FRAMES_PER_SECOND);
    let visible = 0;
    for (let field = 0; field < 4; field++) {
      const mode = (this.#registers.attributes >> (2 * field)) & 3;
      const period = mode === 2 ? 32 : field === 0 ? 64 : 4;
      if (mode === 1 || (mode > 1 && frame % period < period * (field === 0 ? 0.7 : 0.5))) visible |= 1 << field;
    }
    return visible;
  }

  status(): number {
    return 0;
  }

  show(): Glass {
    const { on, asleep } = this.#registers;
    if (!on || asleep) return { bitmap: new Bitmap(this.#size.width, this.#size.height, 1), brightness: 1 };
    const layers = this.#layers();
    return { bitmap: layers.picture(layers.joined(this.phase())), brightness: 1 };
  }

  inspect(): Inspection {
    const layers = this.#layers();
    const { on, asleep, system, starts, lastLines, pitch, glyphBase, cursor, ...rest } = this.#registers;
    return {
      pictures: {
        "layer 1": layers.picture(layers.layer(1, ALL_BLOCKS)),
        "layer 2": layers.picture(layers.layer(2, ALL_BLOCKS)),
        glyphs: layers.glyphTable(),
        RAM: this.#ramPicture(),
      },
      registers: {
        display: on && !asleep,
        mode: hex(system),
        layers: hex(rest.attributes),
        overlay: hex(rest.overlay),
        SAD: starts.map((start) => hex(start, 4)).join(" "),
        SL: lastLines.join(" "),
        AP: pitch,
        SAG: hex(glyphBase, 4),
        HDOT: rest.dotScroll,
        cursor: hex(cursor, 4),
        direction: DIRECTIONS[rest.direction],
      },
    };
  }

  #layers(): Layers {
    return new Layers(this.#ram, this.#registers, this.#size, this.#board.broken);
  }

  /** All of RAM, read as graphics at the present line pitch. */
  #ramPicture(): Bitmap {
    const { pitch } = this.#registers;
    const width = 8 * (pitch >= 8 && pitch <= 256 ? pitch : Math.ceil(this.#size.width / 8));
    const picture = new Bitmap(width, Math.ceil((8 * this.#ram.length) / width), 1);
    for (let at = 0; at < 8 * this.#ram.length; at++) picture.pixels[at] = (this.#ram[at >> 3] >> (7 - (at & 7))) & 1;
    return picture;
  }

  #begin(opcode: number): void {
    this.#open = this.#commands[opcode];
    this.#writing = opcode === MWRITE;
    this.#values = [];
    this.#lowByte = undefined;
    if (!this.#open) return unknownCommand(this.#board, opcode);
    this.#board.listing?.command(this.#open.name);
    this.#open.begin?.(this.#registers);
  }

  #store(byte: number): void {
    const registers = this.#registers;
    const { cursor, direction, pitch } = registers;
    this.#board.listing?.data("MWRITE", hex(cursor, 4));
    this.#ram[cursor & (this.#ram.length - 1)] = byte;
    const step = direction === 0 ? 1 : direction === 1 ? -1 : direction === 2 ? -pitch : pitch;
    registers.cursor = (cursor + step) & 0xffff;
  }

  #takeParameter(byte: number): void {
    const open = this.#open;
    const parameter = open?.parameters[this.#values.length];
    if (!open || !parameter) {
      return strayData(this.#board, byte, open ? `after all that ${open.name} takes` : "with no command");
    }
    const low = this.#lowByte;
    this.#lowByte = parameter.wide && low === undefined ? byte : undefined;
    const value = low === undefined ? byte : (byte << 8) | low;
    if (this.#lowByte === undefined) this.#values.push(value);
    this.#board.listing?.amend(open.name, describe(open, this.#values));
    if (this.#lowByte === undefined) parameter.set(this.#registers, value, this.#board);
  }

  #damage(address: number, length: number, random: Random): void {
    const start = address & (this.#ram.length - 1);
    damage(this.#ram.subarray(start, start + length), random);
  }
}

export const sed1335: ChipModel = {
  breakable: ["glyphs-256", "split-screen", "ram-32k", "hdot"],
  powerUp: (board, panel) => new Sed1335(board, panel),
};
