import { Bitmap } from "#core";
import { romNamed, standIn } from "../rom/roms.ts";
import { HOLLOW_BOX } from "../rom/stand-ins.ts";
import * as flags from "./registers.ts";

/** Where the chip looks for an external font. */
const FONT_WINDOW = 0xf000;

let internalFont: Uint8Array | undefined;

/** Stand-ins for the internal ROM, 8 rows a code. A code whose look is unknown shows a box. */
function buildInternalFont(): Uint8Array {
  const { glyphs } = romNamed("a00");
  return new Uint8Array(256 * 8).map((_, at) => {
    const code = at >> 3;
    if (code >> 4 === 1) return 0xfc;
    const glyph = code < 0x10 || code >= 0xe0 ? HOLLOW_BOX : code === 0x7c ? standIn("¦") : glyphs[code];
    return glyph[at & 7] << 3;
  });
}

/** Reads RAM as the chip scans it. A layer is `lineBytes` bytes for each line of the glass, bit 7 leftmost. */
export class Layers {
  readonly #ram: Uint8Array;
  readonly #registers: flags.Registers;
  readonly #broken: ReadonlySet<string>;
  readonly #size: { width: number; height: number };
  readonly #externalFont: boolean;

  constructor(
    ram: Uint8Array,
    registers: flags.Registers,
    size: { width: number; height: number },
    broken: ReadonlySet<string>,
  ) {
    this.#ram = ram;
    this.#registers = registers;
    this.#size = size;
    this.#broken = broken;
    this.#externalFont = Boolean(registers.system & flags.EXTERNAL_FONT) && !broken.has("glyphs-256");
  }

  /** Layer 1, 2 or 3. `visible` has bit 0 for the cursor, and bits 1 to 3 for those blocks. */
  layer(number: 1 | 2 | 3, visible: number): Uint8Array {
    const { lineBytes, lines, lastLines, overlay, system } = this.#registers;
    const bytes = new Uint8Array(lineBytes * this.#size.height);
    const end = Math.min(lines, this.#size.height);
    const lastLine = number === 1 && this.#broken.has("split-screen") ? end : lastLines[number === 2 ? 1 : 0];
    const split = Math.min(end, lastLine + (system & flags.NO_TOP_OFFSET ? 1 : 0));
    const threeLayers = overlay & flags.THREE_LAYERS;
    const show = (block: number, bit: number, text: boolean, from: number, to: number) => {
      if ((visible >> bit) & 1) this.#block(bytes, block, text, from, to, Boolean(visible & 1));
    };
    if (number === 1) {
      show(0, 1, !(overlay & flags.BLOCK_1_GRAPHICS), 0, split);
      if (!threeLayers) show(2, 3, !(overlay & flags.BLOCK_3_GRAPHICS), split, end);
    } else if (number === 2) {
      show(1, 2, false, 0, split);
      if (system & flags.TWO_PANELS) show(3, 2, false, split, end);
    } else if (threeLayers) show(2, 3, false, 0, end);
    return bytes;
  }

  /** The layers joined as OVLAY says. Priority OR differs from OR only while something flashes, and is shown as OR. */
  joined(visible: number): Uint8Array {
    const [first, second, third] = [this.layer(1, visible), this.layer(2, visible), this.layer(3, visible)];
    const method = this.#registers.overlay & 3;
    for (let i = 0; i < first.length; i++) {
      const [a, b] = [first[i], second[i]];
      first[i] = (method === 1 ? a ^ b : method === 2 ? a & b : a | b) | third[i];
    }
    return first;
  }

  /** Each byte shows as many of its top bits as a cell is wide, in every layer. */
  picture(layer: Uint8Array): Bitmap {
    const { width, height } = this.#size;
    const { lineBytes, cellWidth, dotScroll } = this.#registers;
    const shift = this.#broken.has("hdot") ? -dotScroll : dotScroll;
    const bitmap = new Bitmap(width, height, 1);
    const { pixels } = bitmap;
    for (let y = 0; y < height; y++) {
      for (let column = 0; column < lineBytes; column++) {
        const byte = layer[y * lineBytes + column];
        if (byte === 0) continue;
        const left = column * cellWidth - shift;
        const end = Math.min(cellWidth, width - left);
        for (let bit = left < 0 ? -left : 0; bit < end; bit++) pixels[y * width + left + bit] = (byte >> (7 - bit)) & 1;
      }
    }
    return bitmap;
  }

  /** All 256 codes as they would show, 32 to a row and a pixel apart. */
  glyphTable(): Bitmap {
    const rows = this.#registers.system & flags.TALL_GLYPHS ? 16 : 8;
    const table = new Bitmap(32 * 9 - 1, 8 * (rows + 1) - 1, 1);
    for (let code = 0; code < 256; code++) {
      for (let row = 0; row < rows; row++) {
        const bits = this.#glyphRow(code, row);
        for (let x = 0; x < 8; x++)
          table.set((code & 31) * 9 + x, (code >> 5) * (rows + 1) + row, (bits >> (7 - x)) & 1);
      }
    }
    return table;
  }

  #block(bytes: Uint8Array, block: number, text: boolean, from: number, to: number, withCursor: boolean): void {
    const { lineBytes, pitch, cellHeight, starts, system, cursor } = this.#registers;
    const ram = this.#ram;
    const mask = ram.length - 1;
    const top = text && block === 0 && !(system & flags.NO_TOP_OFFSET) ? 1 : from;
    for (let y = top; y < to; y++) {
      const line = y - top;
      const start = starts[block] + (text ? Math.floor(line / cellHeight) : line) * pitch;
      const row = line % cellHeight;
      for (let column = 0; column < lineBytes; column++) {
        const byte = ram[(start + column) & mask];
        bytes[y * lineBytes + column] = text ? this.#glyphRow(byte, row) : byte;
      }
      const cursorColumn = (cursor - start) & 0xffff;
      if (text && withCursor && cursorColumn < lineBytes) bytes[y * lineBytes + cursorColumn] |= this.#cursorRow(row);
    }
  }

  #cursorRow(row: number): number {
    const { cursorLine, cursorWidth, blockCursor } = this.#registers;
    return row === cursorLine || (blockCursor && row < cursorLine) ? (0xff00 >> Math.min(cursorWidth, 8)) & 0xff : 0;
  }

  #glyphRow(code: number, row: number): number {
    const { system, glyphBase } = this.#registers;
    const rows = system & flags.TALL_GLYPHS ? 16 : 8;
    // Codes 80 to 9F are always CGRAM; E0 to FF may be too, and are stored straight after them.
    const slot = code >> 5 === 4 ? code : code >= 0xe0 && system & flags.MANY_GLYPHS ? code - 0x40 : -1;
    if (slot < 0 && !this.#externalFont) return row < 8 ? (internalFont ??= buildInternalFont())[code * 8 + row] : 0;
    const address = slot < 0 ? FONT_WINDOW + code * rows : glyphBase + slot * rows;
    return row < rows ? this.#ram[(address + row) & (this.#ram.length - 1)] : 0;
  }
}
