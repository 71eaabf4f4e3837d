// The numbers of the protocol, which docs/bridge.md describes.
#pragma once

#define PROTOCOL_VERSION 1

enum { MESSAGE_HELLO = 0x01, MESSAGE_RUN = 0x02, MESSAGE_READY = 0x81, MESSAGE_DONE = 0x82, MESSAGE_KEYS = 0x83 };

enum { LINK_SPI, LINK_SPI_FRAMED, LINK_8080, LINK_8080_POLLED, LINK_6800, LINK_4_BIT };

enum {
  OP_REPEAT = 0x80,
  OP_HIGH_NIBBLE = 0x82,
  OP_RESET = 0x84,
  OP_WAIT = 0x86,
  OP_BACKLIGHT = 0x87,
  OP_SHORT_WAIT = 0xc0,
};

#define SHORT_WAIT_MICROS 4
#define FRAME_LIMIT 128
#define KEY_PINS 5
#define KEY_HISTORY 16
#define TICK_MICROS 512
