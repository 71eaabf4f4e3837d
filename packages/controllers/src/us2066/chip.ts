import type { BackendSetup, Controls } from "#core";
import type { CharacterChip } from "../character/chip.ts";
import { cellsOf, layOut, type Layout } from "../character/layout.ts";
import { readRom, type Rom } from "../character/rom.ts";
import type { Tape } from "../character/tape.ts";
import { US2066_ROMS } from "./roms.ts";

// With RE = 1.
const OLED_SET_ON = 0x79;
const OLED_SET_OFF = 0x78;
const SELECT_REGULATOR = 0x71;
const SELECT_ROM = 0x72;
const SCAN_UPRIGHT = 0x06;
const LINE_MODE = 0x08;
/** With IS = 0: the first line is the tall one, and the lines move by cells or by dots. */
const MOVE_BY_CELLS = 0x1d;
const MOVE_BY_DOTS = 0x1c;
/** With IS = 1: the lines that move. */
const LINE_MASK = 0x10;
const SCROLL_AMOUNT = 0x80;

// In the OLED set. Their parameters are command bytes.
const CONTRAST = 0x81;
const FADE = 0x23;
const SEG_PINS = 0xda;
/** Clock, VSL and GPIO, phase lengths and VCOMH, as the module's datasheet sets them. */
const DRIVE = [0xd5, 0x70, 0xdc, 0x00, 0xd9, 0xf1, 0xdb, 0x40];

const FADES = { off: 0x00, out: 0x20, pulse: 0x30 };

function effectsOf({ contrast, reverse = false, doubleHeight = false, fade = "off" }: Controls) {
  const level = contrast === undefined ? 0x7f : Math.round(Math.min(1, Math.max(0, contrast)) * 255);
  return { contrast: level, reverse, doubleHeight, fade: FADES[fade] };
}

/** The US2066's extended instruction sets. Every sequence starts and ends in the basic one: RE, IS and SD all 0. */
export class Us2066Chip implements CharacterChip {
  readonly layout: Layout;
  readonly rom: Rom;
  readonly byteMicros = 40;
  readonly clearUnshifts = false;
  readonly wraps = false;
  readonly powerMicros = 100_000;
  readonly #rows: number;
  readonly #romNumber: number;
  readonly #regulator: number;
  readonly #segPins: number;
  #effects = effectsOf({});
  /** A mask of 0 is one that has not been sent. */
  #scroll = { mask: 0, dots: 0 };

  constructor({ surface, settings, features }: BackendSetup) {
    const { columns, rows } = cellsOf(surface);
    const rom = String(settings.rom ?? "a");
    const starts = rows > 2 ? [0x00, 0x20, 0x40, 0x60].slice(0, rows) : [0x00, 0x40].slice(0, rows);
    this.layout = layOut(columns, rows, starts, rows > 2 ? 20 : 80 / rows);
    this.rom = readRom(US2066_ROMS[rom], features.has("rom-symbols"));
    this.#rows = rows;
    this.#romNumber = "abc".indexOf(rom);
    this.#regulator = settings.supply === 5 ? 0x5c : 0x00;
    this.#segPins = settings.segPins === "alternating" ? 0x10 : 0x00;
  }

  configure(tape: Tape, restart: boolean): void {
    if (restart) {
      tape.wait(10_000);
      tape.reset();
      tape.wait(10_000);
    }
    // 00 feeds a command that still waits for its parameter, and 78 is a harmless address outside the OLED set.
    tape.command(0x00, OLED_SET_OFF, this.#basic());
    if (restart) tape.command(0x08);
    tape.command(this.#extended(), SELECT_REGULATOR);
    tape.parameter(this.#regulator);
    tape.command(LINE_MODE | Number(this.#rows > 2), SCAN_UPRIGHT, MOVE_BY_CELLS, SCROLL_AMOUNT, SELECT_ROM);
    tape.parameter(this.#romNumber << 2);
    const { contrast, fade } = this.#effects;
    tape.command(OLED_SET_ON, ...DRIVE, SEG_PINS, this.#segPins, CONTRAST, contrast, FADE, fade, OLED_SET_OFF);
    tape.command(...this.shiftMask(0x0f));
    this.#scroll = { mask: 0, dots: 0 };
  }

  control(tape: Tape | undefined, controls: Controls): void {
    const before = this.#effects;
    const { contrast, fade, reverse, doubleHeight } = (this.#effects = effectsOf(controls));
    const oled = [
      ...(contrast === before.contrast ? [] : [CONTRAST, contrast]),
      // A fade only starts from "off".
      ...(fade === before.fade ? [] : fade && before.fade ? [FADE, FADES.off, FADE, fade] : [FADE, fade]),
    ];
    if (oled.length > 0) tape?.command(this.#extended(), OLED_SET_ON, ...oled, OLED_SET_OFF, this.#basic());
    else if (reverse !== before.reverse) tape?.command(this.#extended(), this.#basic());
    else if (doubleHeight !== before.doubleHeight) tape?.command(this.#basic());
  }

  shiftMask(mask: number): number[] {
    return [this.#basic() | 1, this.#extended(), LINE_MASK | mask, this.#basic()];
  }

  scrollDots(tape: Tape, mask: number, dots: number): void {
    const before = this.#scroll;
    if (dots === before.dots && (dots === 0 || mask === before.mask)) return;
    tape.command(this.#extended());
    if (before.dots === 0) tape.command(MOVE_BY_DOTS);
    // The same instruction that sets the shift mask sets the scroll mask while the lines move by dots.
    if (dots > 0 && mask !== before.mask) tape.command(this.#basic() | 1, this.#extended(), LINE_MASK | mask);
    tape.command(SCROLL_AMOUNT | dots);
    if (dots === 0) tape.command(MOVE_BY_CELLS);
    tape.command(this.#basic());
    this.#scroll = { mask: dots > 0 ? mask : before.mask, dots };
  }

  /** Function Set with RE = 0. It always carries double height, which one line cannot have. */
  #basic(): number {
    return 0x20 | this.#lineBit() | (this.#effects.doubleHeight && this.#rows > 1 ? 0x04 : 0);
  }

  /** Function Set with RE = 1. It always carries reverse. */
  #extended(): number {
    return 0x22 | this.#lineBit() | Number(this.#effects.reverse);
  }

  #lineBit(): number {
    return this.#rows % 2 === 0 ? 0x08 : 0;
  }
}
