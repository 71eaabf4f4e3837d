const CHIP_ID = 0xf000;
const FORMAT = 0xf080;
export const PANEL_WIDTH = 0xf081;
export const PANEL_HEIGHT = 0xf082;
export const PAN_X = 0xf084;
export const PAN_Y = 0xf086;
export const GRAY_TABLE = 0xf088;
const VIRTUAL_WIDTH = 0xf08a;
export const CLOCK_AND_FLAGS = 0xf08e;
export const SPRITE_CONTROL = 0xf100;
export const SPRITE_COLOURS = 0xf102;
export const SPRITE_WIDTH = 0xf10a;
export const SPRITE_HEIGHT = 0xf10b;
export const SPRITE_X = 0xf10c;
export const SPRITE_Y = 0xf10e;
export const SPRITE_ADDRESS = 0xf142;

/** F090 to F096 are not in the manual, but drivers for TFT glass write them. */
const WRITABLE = [
  [CHIP_ID, CHIP_ID],
  [FORMAT, 0xf096],
  [SPRITE_CONTROL, SPRITE_CONTROL],
  [SPRITE_COLOURS, 0xf10f],
  [SPRITE_ADDRESS, 0xf144],
  [0xf500, 0xf501],
  [0xf504, 0xf505],
  [0xf6c4, 0xf6c4],
];

/** The register file. It leaves reset set up for its glass at 2 bits a pixel, since no driver sets that. */
export class Registers {
  readonly #values = new Uint8Array(0x700);

  constructor(width: number, height: number) {
    const characters = Math.ceil(width / 8) - 1;
    this.#values.set([0xc1, characters, (height - 1) & 0xff, (height - 1) >> 8], FORMAT - CHIP_ID);
    this.set(VIRTUAL_WIDTH, characters);
  }

  /** Bits per pixel. The colour modes, which this glass cannot show, count as 4. */
  get depth(): 1 | 2 | 4 {
    const format = this.get(FORMAT) & 7;
    return format === 0 ? 1 : format === 1 ? 2 : 4;
  }

  /** The length of a row of memory, in pixels. */
  get virtualWidth(): number {
    return ((this.get(VIRTUAL_WIDTH) & 0x7f) + 1) * 8;
  }

  /** The low `bits` bits of the registers from `address` on, low byte first. */
  get(address: number, bits = 8): number {
    const at = address - CHIP_ID;
    return (this.#values[at] | (this.#values[at + 1] << 8) | (this.#values[at + 2] << 16)) & ((1 << bits) - 1);
  }

  /** Says whether there is such a register. */
  set(address: number, value: number): boolean {
    const exists = WRITABLE.some(([first, last]) => address >= first && address <= last);
    if (exists) this.#values[address - CHIP_ID] = value;
    return exists;
  }
}
