import { Bitmap } from "#core";
import * as register from "./registers.ts";

type Registers = register.Registers;

/**
 * The level on the glass for each value of a pixel. The gray table is read as the one working gray driver fills it,
 * with levels 1 and 0 in F088; `swapped` reads it as the manual says.
 */
export function glassLevels(registers: Registers, swapped: boolean): number[] {
  const [low, high] = (swapped ? [1, 0] : [0, 1]).map((offset) => registers.get(register.GRAY_TABLE + offset));
  const table = [low & 15, low >> 4, high & 15, high >> 4];
  const shades = registers.depth === 1 ? [0, 15] : registers.depth === 2 ? table : [...Array(16).keys()];
  const inverted = registers.get(register.CLOCK_AND_FLAGS) & 4 ? 15 : 0;
  return shades.map((shade) => Math.round((shade ^ inverted) / 5));
}

/** Fills `picture` with the part of memory whose top left pixel is at `x`, `y` of the virtual display. */
export function readMemory(
  picture: Bitmap,
  memory: Uint8Array,
  registers: Registers,
  origin: { x: number; y: number },
  levels: readonly number[],
): Bitmap {
  const { depth, virtualWidth } = registers;
  const { width, height, pixels } = picture;
  const quads = depth === 2 && origin.x % 4 === 0 && width % 4 === 0 ? quadTable(levels) : undefined;
  const words = new Uint32Array(pixels.buffer, 0, pixels.length >> 2);
  const mask = memory.length - 1;
  for (let y = 0; y < height; y++) {
    const first = (origin.y + y) * virtualWidth + origin.x;
    if (quads) {
      const [from, to] = [first >> 2, (y * width) >> 2];
      for (let i = 0; i < width >> 2; i++) words[to + i] = quads[memory[(from + i) & mask]];
    } else for (let x = 0; x < width; x++) pixels[y * width + x] = levels[valueAt(memory, (first + x) * depth, depth)];
  }
  return picture;
}

/** Darkens what lies outside the panel size that the registers give. */
export function cropToPanel(glass: Bitmap, registers: Registers): void {
  const width = (registers.get(register.PANEL_WIDTH, 7) + 1) * 8;
  glass.fill({ ...glass.bounds, x: width }, 0);
  glass.fill({ ...glass.bounds, y: registers.get(register.PANEL_HEIGHT, 9) + 1 }, 0);
}

/** A guess where the manual is silent: rows are not padded, and a colour's low bits are a pixel value. */
export function overlaySprite(
  glass: Bitmap,
  memory: Uint8Array,
  registers: Registers,
  levels: readonly number[],
): void {
  const control = registers.get(register.SPRITE_CONTROL);
  if ((control & 0x83) !== 0x81) return;
  const [left, top] = [registers.get(register.SPRITE_X, 10), registers.get(register.SPRITE_Y, 9)];
  const width = registers.get(register.SPRITE_WIDTH) + 1;
  const count = width * (registers.get(register.SPRITE_HEIGHT) + 1);
  const firstBit = 8 * registers.get(register.SPRITE_ADDRESS, 18);
  for (let at = 0; at < count; at++) {
    const value = valueAt(memory, firstBit + 2 * at, 2);
    if (value === 0 && control & 0x40) continue;
    const colour = registers.get(register.SPRITE_COLOURS + 2 * value, registers.depth);
    glass.set(left + (at % width), top + Math.floor(at / width), levels[colour]);
  }
}

function valueAt(memory: Uint8Array, bit: number, depth: number): number {
  return (memory[(bit >> 3) & (memory.length - 1)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** The four pixels of each byte, to be stored as one word. */
function quadTable(levels: readonly number[]): Uint32Array {
  const pixels = new Uint8Array(1024);
  for (let at = 0; at < 1024; at++) pixels[at] = levels[((at >> 2) >> (6 - 2 * (at & 3))) & 3];
  return new Uint32Array(pixels.buffer);
}
