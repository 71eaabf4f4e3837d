#include "line.h"

#include <avr/interrupt.h>
#include <util/crc16.h>

#include "protocol.h"

// Change this, and `baud` in the config, for a USB chip that cannot keep up.
#ifndef LINE_BAUD
#define LINE_BAUD 1000000UL
#endif

// One slot is always being filled, and one more is spare for a frame that noise has cut in two.
#define SLOTS (LINE_WINDOW + 2)
// What CRC-16/X-25 comes to over an intact message and its checksum.
#define GOOD_CRC 0xf0b8
#define LONGEST_REPLY (3 + KEY_HISTORY)

static uint8_t slots[SLOTS][FRAME_LIMIT];
static uint8_t lengths[SLOTS];
static volatile uint8_t filling, oldest;

void line_begin(void) {
  UCSR0A = _BV(U2X0);
  UBRR0 = (F_CPU / 4 / LINE_BAUD - 1) / 2;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXCIE0) | _BV(RXEN0) | _BV(TXEN0);
}

// A byte arrives every 160 cycles, so this only stores. A frame that is too long or finds no slot is dropped.
ISR(USART_RX_vect) {
  static uint8_t length;
  uint8_t byte = UDR0, slot = filling;
  if (byte) {
    if (length < FRAME_LIMIT) slots[slot][length] = byte;
    if (length <= FRAME_LIMIT) length++;
    return;
  }
  uint8_t next = (uint8_t)(slot + 1) % SLOTS;
  if (length >= 4 && length <= FRAME_LIMIT && next != oldest) {
    lengths[slot] = length;
    filling = next;
  }
  length = 0;
}

bool line_has_frame(void) { return filling != oldest; }

uint8_t line_read(const uint8_t **message) {
  uint8_t *at = slots[oldest], length = lengths[oldest];
  uint8_t until_zero = *at++;
  uint16_t crc = 0xffff;
  *message = at;
  for (uint8_t left = length - 1; left; left--, at++) {
    uint8_t byte = *at;
    if (--until_zero == 0) {
      until_zero = byte;
      *at = byte = 0;
    }
    crc = _crc_ccitt_update(crc, byte);
  }
  return until_zero == 1 && crc == GOOD_CRC ? length - 3 : 0;
}

void line_release(void) { oldest = (uint8_t)(oldest + 1) % SLOTS; }

void line_send(const uint8_t *message, uint8_t length) {
  uint8_t frame[LONGEST_REPLY + 4];
  uint16_t crc = 0xffff;
  for (uint8_t i = 0; i < length; i++) crc = _crc_ccitt_update(crc, frame[i + 1] = message[i]);
  frame[0] = frame[length + 3] = 0;
  frame[length + 1] = ~crc;
  frame[length + 2] = ~crc >> 8;
  for (uint8_t zero = 0, i = 1; i < length + 4; i++) {
    if (frame[i]) continue;
    frame[zero] = i - zero;
    zero = i;
  }
  for (uint8_t i = 0; i < length + 4; i++) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = frame[i];
  }
}
