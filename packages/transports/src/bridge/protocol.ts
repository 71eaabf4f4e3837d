// The numbers here are those of protocol.h in the firmware; docs/bridge.md describes them.
import { MESSAGE_LIMIT } from "./frames.ts";

export const PROTOCOL_VERSION = 1;

export const MESSAGE = { hello: 0x01, run: 0x02, ready: 0x81, done: 0x82, keys: 0x83 } as const;

export const LINK = { spi: 0, "spi-framed": 1, "8080": 2, "8080-polled": 3, "6800": 4, "4-bit": 5 } as const;

export const OP = {
  /** Plus 0x40 for a high select line, plus the count less one. The bytes follow. */
  literal: 0x00,
  /** Plus 1 for a high select line. The count less one and the byte follow. */
  repeat: 0x80,
  /** Plus 1 for a high select line. The byte follows. */
  highNibble: 0x82,
  /** Plus the level for /RES. */
  reset: 0x84,
  /** Microseconds follow, low byte first. */
  wait: 0x86,
  /** A level from 0 to 255 follows. */
  backlight: 0x87,
  /** Plus the count of units less one. */
  shortWait: 0xc0,
} as const;

export const LONGEST_LITERAL = 64;
export const LONGEST_REPEAT = 256;
export const SHORT_WAIT_UNIT = 4;
export const LONGEST_SHORT_WAIT = 64 * SHORT_WAIT_UNIT;
export const LONGEST_WAIT = 0xffff;

/** A run message opens with its type, its sequence number and its attempt. */
export const OPS_LIMIT = MESSAGE_LIMIT - 3;

/** The firmware samples its key pins this many milliseconds apart. */
export const TICK = 0.512;
