import type { Board } from "../board.ts";
import { damage, garbage, hex, onOff, wrap, type Faults } from "../chip.ts";
import type { Rom } from "../rom/roms.ts";
import type { Glyph } from "../rom/stand-ins.ts";
import type { Inspection } from "../types.ts";
import { cellPicture, times } from "./cell-picture.ts";

const BLINK_MICROS = 380_000;

/** What the HD44780 and its descendants share: the two memories, the address counter and the basic instructions. */
export class CharacterCore {
  readonly ddram: Uint8Array;
  readonly cgram: Uint8Array;
  /** How many lines DDRAM is divided into, 1 to 4. */
  lines = 1;
  /** How many cells each line has moved to the left. */
  readonly shifts = [0, 0, 0, 0];
  /** The lines that a display shift moves; bit 0 is the first. */
  shiftMask = 0xf;
  address = 0;
  inCgram = false;
  step = 1;
  shiftOnWrite = false;
  displayOn = false;
  cursorOn = false;
  blinkOn = false;
  readonly #board: Board;

  constructor(board: Board) {
    this.#board = board;
    this.ddram = garbage(128, board.random);
    this.cgram = garbage(64, board.random);
  }

  readonly faults: Faults = {
    ram: (random) => damage(this.ddram, random),
    cgram: (random) => damage(this.cgram, random),
    cursor: (random) => {
      this.#setDisplay(0x0d + random(3));
      this.#setAddress(random(8));
    },
    shift: (random) => {
      this.#shiftDisplay(1 + random(19));
      this.shiftOnWrite = random(2) === 0;
    },
    "display-off": () => (this.displayOn = false),
  };

  get lineLength(): number {
    return this.lines === 1 ? 80 : this.lines === 2 ? 40 : 20;
  }

  get blinkPhase(): number {
    return Math.floor(this.#board.now / BLINK_MICROS) & 1;
  }

  get status(): number {
    return (this.#board.busy ? 0x80 : 0) | this.address;
  }

  get #lineStride(): number {
    return this.lines === 1 ? 0x80 : this.lines === 2 ? 0x40 : 0x20;
  }

  reset(): void {
    this.#home();
    [this.lines, this.step, this.shiftMask] = [1, 1, 0xf];
    this.shiftOnWrite = this.displayOn = this.cursorOn = this.blinkOn = false;
  }

  /** The DDRAM address that shows at a position of a line. */
  addressAt(line: number, position: number): number {
    return line * this.#lineStride + wrap(position + this.shifts[line], this.lineLength);
  }

  /** Any instruction but function set (20 to 3F), which differs from chip to chip. */
  instruction(byte: number): void {
    if (byte >= 0x80) this.#setAddress(byte & 0x7f);
    else if (byte >= 0x40) this.#setGlyphAddress(byte & 0x3f);
    else if (byte >= 0x10) this.#shift(byte);
    else if (byte >= 0x08) this.#setDisplay(byte);
    else if (byte >= 0x04) this.#setEntryMode(byte);
    else if (byte === 0) this.#board.listing?.command("no operation");
    else {
      this.#board.listing?.command(byte === 1 ? "clear" : "home");
      this.#home();
      if (byte !== 1) return;
      this.ddram.fill(0x20);
      this.step = 1;
    }
  }

  writeData(byte: number, rom: Rom): void {
    const { listing } = this.#board;
    if (this.inCgram) {
      listing?.data("write CGRAM", `slot ${this.address >> 3} row ${this.address & 7}`);
      this.cgram[this.address] = byte;
    } else {
      listing?.data("write DDRAM", hex(this.address), (byte >= 16 && rom.chars[byte][0]) || `\\x${hex(byte)}`);
      this.ddram[this.address] = byte;
      if (this.shiftOnWrite) this.#shiftDisplay(this.step);
    }
    this.#move(this.step);
  }

  customGlyph(slot: number): Glyph {
    return times(8, (row) => this.cgram[slot * 8 + row] & 31);
  }

  cgramRows(): number[] {
    return times(64, (index) => this.cgram[index] & 31);
  }

  /** A glyph as it shows at `address`, where the cursor may be. */
  withCursor(glyph: Glyph, address: number): Glyph {
    if (address !== this.address) return glyph;
    const block = this.blinkOn && this.blinkPhase === 1;
    return glyph.map((bits, row) => (block || (this.cursorOn && row === 7) ? 31 : bits));
  }

  inspect(glyphOf: (code: number) => Glyph, registers: Inspection["registers"]): Inspection {
    const line = (index: number) => times(this.lineLength, (at) => glyphOf(this.ddram[index * this.#lineStride + at]));
    return {
      pictures: {
        CGRAM: cellPicture([times(8, (slot) => this.customGlyph(slot))]),
        DDRAM: cellPicture(times(this.lines, line)),
      },
      registers: {
        display: this.displayOn,
        cursor: this.cursorOn,
        blink: this.blinkOn,
        lines: this.lines,
        address: `${this.inCgram ? "CGRAM" : "DDRAM"} ${hex(this.address)}`,
        direction: this.step > 0 ? "right" : "left",
        "shift on write": this.shiftOnWrite,
        shift: times(this.lines, (index) => this.shifts[index] % this.lineLength).join(" "),
        ...registers,
      },
    };
  }

  #home(): void {
    this.address = 0;
    this.inCgram = false;
    this.shifts.fill(0);
  }

  #setAddress(address: number): void {
    this.#board.listing?.command("set DDRAM address", hex(address));
    this.address = address;
    this.inCgram = false;
    if (address % this.#lineStride >= this.lineLength || address >= this.lines * this.#lineStride) {
      this.#board.complain(`DDRAM address ${hex(address)} does not exist in ${this.lines}-line mode`);
    }
  }

  #setGlyphAddress(address: number): void {
    this.#board.listing?.command("set CGRAM address", `slot ${address >> 3} row ${address & 7}`);
    this.address = address;
    this.inCgram = true;
  }

  #setDisplay(byte: number): void {
    const [display, cursor, blink] = [byte & 4, byte & 2, byte & 1].map(Boolean);
    [this.displayOn, this.cursorOn, this.blinkOn] = [display, cursor, blink];
    this.#board.listing?.command(
      "display control",
      `${onOff(display)}, cursor ${onOff(cursor)}, blink ${onOff(blink)}`,
    );
  }

  #setEntryMode(byte: number): void {
    this.step = byte & 2 ? 1 : -1;
    this.shiftOnWrite = Boolean(byte & 1);
    this.#board.listing?.command("entry mode", `${byte & 2 ? "increment" : "decrement"}, shift ${onOff(byte & 1)}`);
  }

  #shift(byte: number): void {
    this.#board.listing?.command(byte & 8 ? "shift display" : "move cursor", byte & 4 ? "right" : "left");
    if (byte & 8) this.#shiftDisplay(byte & 4 ? -1 : 1);
    else this.#move(byte & 4 ? 1 : -1);
  }

  #shiftDisplay(cells: number): void {
    // Every line length divides 80.
    for (let line = 0; line < 4; line++) {
      if ((this.shiftMask >> line) & 1) this.shifts[line] = wrap(this.shifts[line] + cells, 80);
    }
  }

  #move(step: number): void {
    const stride = this.#lineStride;
    const position = (this.address % stride) + step;
    const neighbour = wrap(Math.floor(this.address / stride) + step, this.lines) * stride;
    if (this.inCgram) this.address = (this.address + step) & 0x3f;
    else if (position === this.lineLength && step > 0) this.address = neighbour;
    else if (position < 0) this.address = neighbour + this.lineLength - 1;
    else this.address = (this.address + step) & 0x7f;
  }
}
