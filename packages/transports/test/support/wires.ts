// Follows the shim's log of system calls down the wires to a module's pins.
import type { ModulePins } from "./module-pins.ts";

/** Port bits as the boards' schematics give them: RS, R/W, E, DB4, and the backlight with the level that lights it. */
export const BOARDS = {
  common: { rs: 0, rw: 1, e: 2, db4: 4, light: 3, on: 1 },
  lcm1602: { rs: 0, rw: 1, e: 2, db4: 4, light: 3, on: 0 },
  mjkdz: { rs: 6, rw: 5, e: 4, db4: 0, light: 7, on: 0 },
  electrofun: { rs: 4, rw: 5, e: 6, db4: 0, light: 7, on: 0 },
  adafruit: { rs: 1, rw: 0, e: 2, db4: 3, light: 7, on: 1 },
};

const bit = (value: number, index: number) => Math.floor(value / 2 ** index) % 2;

export class Wires {
  lit: boolean | undefined;
  statusReads = 0;
  /** For a chip that needs its data only by the end of the strobe. */
  dataMayLag = false;
  readonly #bus;
  readonly #module: ModulePins;
  readonly #framed: boolean;
  #levels = 0;
  /** An MCP23008's registers after power-up. */
  #mcp = { 0x00: 0xff, 0x05: 0, 0x09: 0 };

  constructor(bus, module: ModulePins, framed = false) {
    this.#bus = bus;
    this.#module = module;
    this.#framed = framed;
  }

  follow(log) {
    for (const entry of log) {
      this.#module.powerUp(entry.at);
      const bytes = Buffer.from(entry.hex ?? "", "hex");
      if (entry.call === "lines") this.#lines(entry);
      else if (entry.call === "read") this.#read(entry);
      else if (entry.call === "spi") this.#spi(entry, bytes);
      else this.#i2c(bytes, (index) => entry.at + ((index + 2) * 9e6) / entry.hertz);
    }
  }

  expanderLosesPower() {
    this.#mcp = { 0x00: 0xff, 0x05: 0, 0x09: 0 };
  }

  #lines({ levels, driven, at }) {
    const { data, dc, wr, rd, e, rw, cs, reset, backlight } = this.#bus;
    const is = (line, level) => line !== undefined && bit(driven, line) === 1 && bit(levels, line) === level;
    this.#levels = levels;
    this.#module.reset(is(reset, 0) ? 0 : 1, at);
    if (backlight !== undefined) this.lit = is(backlight, 1);
    if (!data) return;
    if ((is(rd, 0) || is(rw, 1)) && data.some((line) => bit(driven, line))) throw new Error("both ends drive the data");
    const value = data.reduce((sum, line, index) => sum | (bit(levels, line) << index), 0) << (8 - data.length);
    const strobing = is(wr, 0) || is(e, 1);
    if (strobing && !data.every((line) => bit(driven, line))) throw new Error("a strobe while the data lines float");
    this.#module.parallel(
      { data: value, select: bit(levels, dc), strobing, selected: !is(cs, 1) },
      at,
      this.dataMayLag,
    );
  }

  #read({ levels }) {
    if (bit(levels, this.#bus.rd) || !bit(levels, this.#bus.dc)) throw new Error("a read that misses the status port");
    this.statusReads++;
  }

  #spi({ at, hertz, setting }, bytes: Buffer) {
    if (setting !== (this.#framed ? 3 : 0)) throw new Error(`SPI mode ${setting}`);
    for (const [index, byte] of bytes.entries()) {
      const end = at + ((index + 1) * 8e6) / hertz;
      if (this.#framed) this.#module.framedSpi(byte, end);
      else this.#module.latch(bit(this.#levels, this.#bus.dc), byte, end);
    }
    this.#module.deselect();
  }

  #i2c(bytes: Buffer, timeOf: (index: number) => number) {
    if (this.#bus.type === "pcf8574") return bytes.forEach((byte, index) => this.#port(byte, timeOf(index)));
    if (this.#bus.type === "mcp23008") {
      for (let index = 1, register = bytes[0]; index < bytes.length; index++) {
        this.#mcp[register] = bytes[index];
        if (this.#mcp[0x00] === 0) this.#port(this.#mcp[0x09], timeOf(index));
        if (!(this.#mcp[0x05] & 0x20)) register++;
      }
      return;
    }
    // A control byte's bit 6 is D/C. With bit 7 it covers one byte, and without it the rest of the transfer.
    for (let index = 0; index < bytes.length;) {
      const control = bytes[index++];
      if (control & 0x3f) throw new Error("not a control byte");
      const end = control & 0x80 ? index + 1 : bytes.length;
      for (; index < end; index++) this.#module.latch(bit(control, 6), bytes[index], timeOf(index));
    }
  }

  #port(state: number, at: number) {
    const board = BOARDS[this.#bus.board ?? (this.#bus.type === "pcf8574" ? "common" : "adafruit")];
    if (bit(state, board.rw)) throw new Error("R/W is high");
    this.lit = bit(state, board.light) === board.on;
    const pins = { data: ((state >> board.db4) & 15) << 4, select: bit(state, board.rs) };
    this.#module.parallel({ ...pins, strobing: bit(state, board.e) === 1 }, at, true);
  }
}
