/** The T8000's numbers, from the LM320240TFW manual, sections 4.2 and 4.3. */

export const WIDTH = 320;
export const HEIGHT = 240;
export const PIXELS_PER_BYTE = 4;
export const MEMORY_PIXELS = 128 * 1024 * PIXELS_PER_BYTE;
/** The pan registers hold ten bits. */
export const MAX_PAN = 1023;

export const OPCODE = {
  charset: 0x10,
  printAt: 0x12,
  background: 0x15,
  showChar: 0x16,
  showString: 0x17,
  foreground: 0x20,
  drawPixel: 0x23,
  drawLine: 0x24,
  drawRect: 0x26,
  fillRect: 0x27,
  drawCircle: 0x28,
  fillCircle: 0x29,
  setPointer: 0x81,
  writeRegister: 0x83,
  writeMemory: 0x84,
  memoryClock: 0x8f,
} as const;

export const REGISTER = {
  mode: 0xf080,
  columns: 0xf081,
  linesLow: 0xf082,
  linesHigh: 0xf083,
  panXLow: 0xf084,
  panXHigh: 0xf085,
  panYLow: 0xf086,
  panYHigh: 0xf087,
  grayFirst: 0xf088,
  graySecond: 0xf089,
  virtualColumns: 0xf08a,
  display: 0xf08e,
  sprite: 0xf100,
  romPulse: 0xf504,
  romControl: 0xf505,
  memoryDivider: 0xf6c4,
} as const;

/** Bits of the control port. */
export const END_OF_COMMAND = 0x01;
export const DISPLAY_OFF = 0x10;

/** Execution times in microseconds. No source gives them: these are assumptions, which `stretch` multiplies. */
export const MICROS = {
  drawing: 35,
  drawnPixel: 0.065,
  character: 120,
  writtenByte: 3.5,
  /** What working drivers allow after a reset pulse, and after each start-up packet. */
  reset: 800_000,
  setUp: 2000,
} as const;

export function drawingMicros(pixels: number): number {
  return MICROS.drawing + MICROS.drawnPixel * pixels;
}

/** The part of memory that the glass shows. Memory is one line of pixels, folded into rows of `pitch` pixels. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly pitch: number;
}

/** What a reset leaves. */
export const HOME: View = { x: 0, y: 0, pitch: WIDTH };

/** The registers that select a view, as addresses and values. */
export function viewRegisters({ x, y, pitch }: View): [number, number][] {
  return [
    [REGISTER.panXLow, x & 0xff],
    [REGISTER.panXHigh, x >> 8],
    [REGISTER.panYLow, y & 0xff],
    [REGISTER.panYHigh, y >> 8],
    [REGISTER.virtualColumns, pitch / 8 - 1],
  ];
}

/** The rows of memory that a view can reach at a pitch. */
export function reachableRows(pitch: number): number {
  return Math.min(Math.floor(MEMORY_PIXELS / pitch), MAX_PAN + HEIGHT);
}

/** The place in memory, in pixels, of a point on the screen. */
export function addressOf(view: View, x: number, y: number): number {
  return (view.y + y) * view.pitch + view.x + x;
}
