import type { Glass, Panel, Random } from "#core";
import type { Board } from "../board.ts";
import { CharacterCore } from "../characters/character-core.ts";
import { glassSize, hex, onOff, type Chip, type ChipModel, type Faults } from "../chip.ts";
import { command, CommandDecoder, family, strayData, unknownCommand, type CommandTable } from "../command-decoder.ts";
import type { Inspection } from "../types.ts";
import { glyphOf, romOf, showGlass } from "./glass.ts";
import { Modes } from "./modes.ts";

const BYTE_MICROS = 40;
const CLEAR_MICROS = 2000;
const RESET_MICROS = 100;
const MAX_SCROLL_DOTS = 48;

class Us2066 implements Chip {
  readonly faults: Faults;
  readonly #board: Board;
  readonly #core: CharacterCore;
  readonly #size: { width: number; height: number };
  /** The commands of SD=1, whose parameters are command bytes. */
  readonly #oledCommands: CommandDecoder;
  /** Commands 71 and 72, whose parameter is a data byte. */
  readonly #selections: CommandDecoder;
  #modes = new Modes();

  constructor(board: Board, panel: Panel) {
    this.#size = glassSize(panel, "cells", 20, 4);
    this.#board = board;
    this.#core = new CharacterCore(board);
    this.#oledCommands = new CommandDecoder(board, this.#oledTable());
    this.#selections = new CommandDecoder(board, {
      0x71: command("function selection A", "regulator$"),
      0x72: command("function selection B", "rom$", ([choice]) => this.#chooseRom(choice)),
    });
    this.faults = { ...this.#core.faults, modes: (random) => this.#scramble(random) };
    this.#updateCore();
  }

  reset(): void {
    this.#modes = new Modes();
    this.#core.reset();
    this.#updateCore();
    this.#oledCommands.cancel();
    this.#selections.cancel();
    this.#board.recover(RESET_MICROS);
  }

  write(isCommand: boolean, byte: number): void {
    this.#board.execute("the byte before", BYTE_MICROS);
    if (isCommand) this.#command(byte);
    else if (this.#selections.waiting) this.#selections.take(byte);
    else if (this.#modes.oledSet) strayData(this.#board, byte, "while the OLED command set was open");
    else this.#core.writeData(byte, romOf(this.#modes));
  }

  unfinished(): string | undefined {
    return this.#oledCommands.waiting ?? this.#selections.waiting;
  }

  phase(): number {
    const blinks = this.#core.blinkOn || this.#modes.glyphBlink || this.#modes.invertingCursor;
    return this.#fadedLight() + (blinks ? 2 * this.#core.blinkPhase : 0);
  }

  status(): number {
    return this.#core.status;
  }

  show(): Glass {
    const brightness = ((this.#modes.contrast + 1) / 256) * this.#fadedLight();
    return { ...showGlass(this.#core, this.#modes, this.#size.width, this.#size.height), brightness };
  }

  inspect(): Inspection {
    const modes = this.#modes;
    return this.#core.inspect((code) => glyphOf(code, this.#core, modes), {
      "RE IS SD": [modes.extended, modes.special, modes.oledSet].map(Number).join(" "),
      ROM: "ABC"[modes.rom],
      contrast: modes.contrast,
      reverse: modes.reverse,
      "double height": modes.doubleHeight,
      "dot scroll": modes.scrollDots,
      fade: hex(modes.fade.setting),
    });
  }

  #command(byte: number): void {
    const modes = this.#modes;
    const selection = this.#selections.waiting;
    if (selection) {
      this.#selections.cancel();
      this.#board.listing?.cutShort();
      this.#board.complain(`the parameter of ${selection} must be a data byte, but command ${hex(byte)} came`);
    }
    if (modes.oledSet) return this.#oledCommands.take(byte);
    if (byte >> 5 === 1) this.#setFunction(byte);
    else if (modes.extended && byte > 1) this.#extendedCommand(byte);
    // Undefined, but every way back from an unknown command set must send it.
    else if (modes.special && byte === 0x78) this.#board.listing?.command("no operation");
    else if (modes.special && (byte >> 4 === 1 || byte >> 6 === 1)) unknownCommand(this.#board, byte, " while IS=1");
    else {
      if (byte >= 1 && byte <= 3) this.#board.execute(byte === 1 ? "Clear" : "Home", CLEAR_MICROS);
      this.#core.instruction(byte);
    }
    this.#updateCore();
  }

  /** Bit 1 becomes RE, and decides what bits 2 and 0 mean. */
  #setFunction(byte: number): void {
    const modes = this.#modes;
    const [high, low] = [Boolean(byte & 4), Boolean(byte & 1)];
    modes.evenLines = Boolean(byte & 8);
    modes.extended = Boolean(byte & 2);
    if (modes.extended) [modes.glyphBlink, modes.reverse] = [high, low];
    else [modes.doubleHeight, modes.special] = [high, low];
    this.#board.listing?.command(
      "function set",
      modes.extended
        ? `RE=1 N=${Number(modes.evenLines)}, glyph blink ${onOff(high)}, reverse ${onOff(low)}`
        : `RE=0 IS=${Number(low)} N=${Number(modes.evenLines)}, double height ${onOff(high)}`,
    );
  }

  #extendedCommand(byte: number): void {
    const modes = this.#modes;
    const { listing } = this.#board;
    if (byte >= 0x80) {
      listing?.command("dot scroll", `${byte & 0x3f} dots`);
      modes.scrollDots = this.#board.broken.has("dot-scroll") ? 0 : Math.min(byte & 0x3f, MAX_SCROLL_DOTS);
    } else if (byte === 0x71 || byte === 0x72) this.#selections.take(byte);
    else if (byte === 0x78 || byte === 0x79) this.#oledCommands.take(byte);
    else if (byte >= 0x40 || byte < 0x04) unknownCommand(this.#board, byte, " while RE=1");
    else if (byte >= 0x10 && modes.special) {
      listing?.command(modes.shiftPerLine ? "shift enable" : "scroll enable", `rows=0x${hex(byte & 15, 1)}`);
      modes[modes.shiftPerLine ? "shiftMask" : "scrollMask"] = byte & 15;
    } else if (byte >= 0x10) {
      [modes.heightLayout, modes.shiftPerLine] = [(byte >> 2) & 3, Boolean(byte & 1)];
      listing?.command("height layout", `layout=${modes.heightLayout}, ${byte & 1 ? "shift" : "dot scroll"} by row`);
    } else if (byte >= 0x08) {
      [modes.wideFont, modes.invertingCursor, modes.manyLines] = [byte & 4, byte & 2, byte & 1].map(Boolean);
      listing?.command("extended function set", `NW=${byte & 1}, ${byte & 4 ? 6 : 5}-dot font, B/W=${(byte >> 1) & 1}`);
    } else {
      modes.scanDirection = byte & 3;
      listing?.command("scan direction", `BDC=${(byte >> 1) & 1} BDS=${byte & 1}`);
    }
  }

  #oledTable(): CommandTable {
    return {
      0x00: command("no operation"),
      0x23: command("fade", "mode$", ([setting]) => this.#modes.fade.set(setting, this.#board.now)),
      ...family(0x78, 0x79, "OLED command set", "SD", ([open]) => (this.#modes.oledSet = open === 1)),
      0x81: command("contrast", "level", ([level]) => (this.#modes.contrast = level)),
      0xd5: command("clock", "$"),
      0xd9: command("phase length", "$"),
      0xda: command("segment pins", "$"),
      0xdb: command("VCOMH level", "$"),
      0xdc: command("function selection C", "$"),
    };
  }

  #chooseRom(choice: number): void {
    const rom = (choice >> 2) & 3;
    this.#modes.glyphSplit = choice & 3;
    if (rom < 3) this.#modes.rom = rom;
    else this.#board.complain(`function selection B ${hex(choice)} names a fourth ROM, and there are three`);
  }

  #updateCore(): void {
    this.#core.lines = this.#modes.lines;
    this.#core.shiftMask = this.#modes.shiftPerLine ? this.#modes.shiftMask : 0xf;
  }

  #fadedLight(): number {
    return this.#modes.fade.light(this.#board.now, this.#modes.manyLines ? 109 : 218);
  }

  /** Walks through every command set with random arguments, and stops in any of them. */
  #scramble(random: Random): void {
    const any = (base: number, count: number) => base + random(count);
    const extended = () => 0x22 | (random(16) & 13);
    const walk = [0x00, 0x78, 0x28, any(0x04, 4), 0x2a, any(0x04, 4), any(0x08, 8), any(0x10, 16), 0x29, 0x2a];
    walk.push(any(0x10, 16), any(0x80, 49), 0x79, 0x81, random(256), 0x23, random(64), 0x78, extended());
    walk.push(...[0x20 | (random(16) & 13), extended(), 0x79].slice(0, 1 + random(3)));
    for (const byte of walk) this.write(true, byte);
    this.#chooseRom(random(12));
  }
}

export const us2066: ChipModel = { breakable: ["dot-scroll"], powerUp: (board, panel) => new Us2066(board, panel) };
