import { Fade } from "../fade.ts";

/** The registers that the US2066 adds to the HD44780's, as a reset leaves them. */
export class Modes {
  /** RE, IS and SD: they choose which command set is decoded. */
  extended = false;
  special = false;
  oledSet = false;
  /** N and NW, which together give the number of lines. */
  evenLines = true;
  manyLines = false;
  doubleHeight = false;
  /** UD2 and UD1: which rows are tall. */
  heightLayout = 3;
  glyphBlink = false;
  reverse = false;
  wideFont = false;
  invertingCursor = false;
  /** BDC and BDS; 2 is upright on these modules. */
  scanDirection = 0;
  /** DH': row masks are for the display shift, and not for the dot scroll. */
  shiftPerLine = false;
  shiftMask = 0xf;
  scrollMask = 0xf;
  scrollDots = 0;
  /** 0 to 2 for ROM A to C. */
  rom = 0;
  /** OPR: how the codes below 16 are shared between CGRAM and ROM. */
  glyphSplit = 0;
  contrast = 0x7f;
  readonly fade = new Fade();

  get lines(): number {
    return (this.evenLines ? 2 : 1) + (this.manyLines ? 2 : 0);
  }
}
