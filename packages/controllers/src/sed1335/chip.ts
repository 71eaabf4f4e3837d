import { CommandWriter, DotwireError, type BackendSetup } from "#core";
import type { Layout } from "./layout.ts";
import type { Run } from "./run-cover.ts";
import { orderRuns, type Cursor } from "./run-order.ts";
import { scrollParameters, wholePage, type View } from "./view.ts";

const SYSTEM_SET = 0x40;
const MWRITE = 0x42;
const SCROLL = 0x44;
const CSRW = 0x46;
const CSRDIR_RIGHT = 0x4c;
const CSRDIR_LEFT = 0x4d;
const CSRDIR_UP = 0x4e;
const CSRDIR_DOWN = 0x4f;
const SLEEP_IN = 0x53;
const DISP_OFF = 0x58;
const DISP_ON = 0x59;
const HDOT_SCR = 0x5a;
const OVLAY = 0x5b;
const CGRAM_ADR = 0x5c;

const OVLAY_XOR = 0x01;
/** DISP ON's fields: no cursor, and the blocks shown steadily. */
const BLOCKS_1_AND_2 = 0x14;
const BLOCK_3 = 0x40;

const BYTE_MICROS = 1;
/** The data sheet asks for 3 ms after a reset; the crystal gets the rest to settle. */
const RESET_MICROS = 10_000;
const WAKE_MICROS = 1000;

/** A longer run is copied in bulk, which matters most before the engine has compiled the loop. */
const LONG_RUN = 64;

/** In the model of RAM, a byte that could hold anything. Its low eight bits are 0. */
export const UNKNOWN = 0x100;

/** A model of the chip that stays true by being the only writer of commands. */
export class Chip {
  readonly out = new CommandWriter();
  readonly ram: Uint16Array;
  view: View;
  readonly #layout: Layout;
  readonly #setup: BackendSetup;
  readonly #lineLength: number;
  /** The wait after each byte, where the bus is faster than the chip. */
  readonly #pause: number;
  readonly #cursor: Cursor = { address: -1, step: 0 };
  readonly #scratch: Uint8Array;
  #scroll: number[] = [];
  #lit = false;

  constructor(layout: Layout, setup: BackendSetup) {
    this.#layout = layout;
    this.#setup = setup;
    this.#lineLength = lineLength(layout, setup.settings.tcr);
    this.#pause = BYTE_MICROS * setup.stretch - setup.bus.byteMicros;
    this.ram = new Uint16Array(Math.max(...layout.regions.map((region) => region.end))).fill(UNKNOWN);
    this.#scratch = new Uint8Array(this.ram.length);
    this.view = { ...wholePage(layout.textPages[0], layout), graphics: layout.graphicsPages[0], shift: 0 };
  }

  reset(): void {
    this.out.reset().wait(RESET_MICROS * this.#setup.stretch);
  }

  /** SYSTEM SET, which ends sleep and any unfinished command, and switches the display off. */
  configure(): void {
    const { glyphs, pitch, height } = this.#layout;
    this.#send(SYSTEM_SET, [0x30 | glyphs.mode]);
    // The first parameter restarts the clock of a sleeping chip.
    this.out.wait(WAKE_MICROS * this.#setup.stretch);
    this.#data([0x87, 0x07, pitch - 1, this.#lineLength, height - 1, pitch, 0]);
    this.#lit = false;
    this.restoreModes();
  }

  /** Sends every register that can be set without blanking the glass. */
  restoreModes(): void {
    const { base } = this.#layout.glyphs;
    this.#sendDisplay();
    this.#scroll = scrollParameters(this.view, this.#layout);
    this.#send(SCROLL, this.#scroll);
    this.#send(HDOT_SCR, [this.view.shift]);
    this.#send(OVLAY, [OVLAY_XOR]);
    this.#send(CGRAM_ADR, [base & 0xff, base >> 8]);
    this.#send(CSRDIR_RIGHT);
    this.#cursor.address = -1;
    this.#cursor.step = 1;
  }

  light(lit: boolean): void {
    if (lit === this.#lit) return;
    this.#lit = lit;
    this.#sendDisplay();
  }

  sleep(): void {
    this.#lit = false;
    this.#sendDisplay();
    this.#send(SLEEP_IN);
  }

  /** Sends SCROLL as far as its last parameter that changes; an address counts only once both its bytes are in. */
  show(view: View): void {
    const scroll = scrollParameters(view, this.#layout);
    const last = scroll.findLastIndex((byte, index) => byte !== this.#scroll[index]);
    if (last >= 0) this.#send(SCROLL, scroll.slice(0, last + (last % 3 === 0 ? 2 : 1)));
    if (view.shift !== this.view.shift) this.#send(HDOT_SCR, [view.shift]);
    this.#scroll = scroll;
    this.view = view;
  }

  /** Copies runs of the model's RAM to the chip. `offset` is added to each address on the bus. */
  upload(runs: readonly Run[], offset = 0): void {
    if (runs.length === 0) return;
    const [ram, bytes] = [this.ram, this.#scratch];
    const cursor = { ...this.#cursor, address: this.#cursor.address - offset };
    for (const { start, length, step } of orderRuns(runs, cursor, this.#setup.features.has("directions"))) {
      if (step === 1 && length > LONG_RUN) {
        bytes.set(ram.subarray(start, start + length));
        ram.set(bytes.subarray(0, length), start);
      } else for (let i = 0, at = start; i < length; i++, at += step) bytes[i] = ram[at] &= 0xff;
      this.#point(start + offset, step);
      this.#send(MWRITE, bytes, length);
      this.#cursor.address = (start + offset + length * step) & 0xffff;
    }
  }

  #point(address: number, step: number): void {
    const cursor = this.#cursor;
    if (address !== cursor.address) {
      const short = address >> 8 === cursor.address >> 8 && this.#setup.features.has("short-cursor");
      this.#send(CSRW, short ? [address & 0xff] : [address & 0xff, address >> 8]);
    }
    if (step !== cursor.step) {
      this.#send(step === 1 ? CSRDIR_RIGHT : step === -1 ? CSRDIR_LEFT : step < 0 ? CSRDIR_UP : CSRDIR_DOWN);
    }
    cursor.step = step;
  }

  #sendDisplay(): void {
    const blocks = BLOCKS_1_AND_2 | (this.#setup.features.has("split-screen") ? BLOCK_3 : 0);
    this.#send(this.#lit ? DISP_ON : DISP_OFF, [blocks]);
  }

  #send(command: number, parameters: ArrayLike<number> = [], count = parameters.length): void {
    this.out.command(command).wait(this.#pause);
    this.#data(parameters, count);
  }

  #data(bytes: ArrayLike<number>, count = bytes.length): void {
    if (this.#pause <= 0) this.out.write("data", bytes, 0, count);
    else for (let i = 0; i < count; i++) this.out.data(bytes[i]).wait(this.#pause);
  }
}

/** TC/R. The default gives every glass the frame rate that 50 hex gives 128 lines: 86 Hz from an 8 MHz crystal. */
function lineLength({ pitch, height }: Layout, setting: unknown): number {
  const least = pitch + 3;
  if (setting === undefined) return Math.min(0xff, Math.max(least, Math.round((0x51 * 128) / height) - 1));
  if (typeof setting === "number" && Number.isInteger(setting) && setting >= least && setting <= 0xff) return setting;
  throw new DotwireError(`The sed1335 setting "tcr" is out of range. Use a whole number from ${least} to 255.`);
}
