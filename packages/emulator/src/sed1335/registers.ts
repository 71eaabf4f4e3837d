/** The bits of SYSTEM SET's first parameter. */
export const EXTERNAL_FONT = 0x01;
export const MANY_GLYPHS = 0x02;
export const TALL_GLYPHS = 0x04;
export const TWO_PANELS = 0x08;
export const NO_TOP_OFFSET = 0x20;

/** The bits of OVLAY, above the two that choose how layers are joined. */
export const BLOCK_1_GRAPHICS = 0x04;
export const BLOCK_3_GRAPHICS = 0x08;
export const THREE_LAYERS = 0x10;

export const DIRECTIONS = ["right", "left", "up", "down"];

/** The registers after a reset. Their real values are unknown; these show nothing until the host has set them. */
export class Registers {
  system = 0x30;
  cellWidth = 8;
  cellHeight = 8;
  /** C/R + 1. */
  lineBytes = 1;
  /** L/F + 1. */
  lines = 1;
  /** AP: the address step from line to line. */
  pitch = 0;
  /** SAD1 to SAD4. */
  readonly starts = [0, 0, 0, 0];
  /** SL1 and SL2. */
  readonly lastLines = [0, 0];
  /** SAG. */
  glyphBase = 0;
  dotScroll = 0;
  overlay = 0;
  on = false;
  asleep = false;
  /** DISP ON's four fields of two bits: cursor, block 1, blocks 2 and 4, block 3. */
  attributes = 0;
  cursor = 0;
  direction = 0;
  cursorWidth = 8;
  cursorLine = 7;
  blockCursor = false;
}
