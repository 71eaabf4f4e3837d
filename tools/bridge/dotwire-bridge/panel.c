#include "panel.h"

#include <avr/io.h>
#include <util/delay.h>
#include <util/delay_basic.h>

#include "protocol.h"

// Port B is pins 8 to 13. On a parallel link, pins 8 and 9 are DB0 and DB1, and pins 2 to 7 (port D) DB2 to DB7.
#define LOW_DATA (_BV(PB0) | _BV(PB1))
#define SPI_CS _BV(PB0)
#define SPI_DC _BV(PB1)
#define BACKLIGHT _BV(PB2)
#define STROBE _BV(PB3)
#define MOSI_PIN _BV(PB3)
#define READ _BV(PB4)
#define PARALLEL_DC _BV(PB5)
#define SCK_PIN _BV(PB5)
#define HIGH_DATA 0xfc
#define NIBBLE_DATA 0xf0
#define RESET _BV(PC0)

// At 10 us or more each, a quarter of a second.
#define FIFO_POLLS 25000

#define SET(port, mask, level) ((level) ? ((port) |= (mask)) : ((port) &= (uint8_t)~(mask)))

static uint8_t link, pauses;

static void configure_spi(uint8_t shift) {
  PORTB |= SPI_CS;
  // The backlight pin is also /SS. As an input, it could end master mode.
  DDRB = SPI_CS | SPI_DC | BACKLIGHT | MOSI_PIN | SCK_PIN;
  DDRD &= (uint8_t)~HIGH_DATA;
  // The dividers are 4, 16, 64 and 128, and SPI2X halves one.
  SPSR = shift & 1 && shift < 7 ? _BV(SPI2X) : 0;
  SPCR = _BV(SPE) | _BV(MSTR) | (link == LINK_SPI_FRAMED ? _BV(CPOL) | _BV(CPHA) : 0) | ((shift - 1) >> 1 & 3);
}

static void configure_parallel(void) {
  SPCR = 0;
  // /WR and /RD rest high; E and R/W rest low. The levels come before the directions, so nothing is strobed.
  SET(PORTB, STROBE | READ, link == LINK_8080 || link == LINK_8080_POLLED);
  DDRB = BACKLIGHT | STROBE | READ | PARALLEL_DC | (link == LINK_4_BIT ? 0 : LOW_DATA);
  DDRD = (DDRD & ~HIGH_DATA) | (link == LINK_4_BIT ? NIBBLE_DATA : HIGH_DATA);
}

void panel_configure(uint8_t given_link, uint8_t spi_shift, uint8_t given_pauses) {
  link = given_link;
  pauses = given_pauses ? given_pauses : 1;
  PORTC |= RESET;
  DDRC |= RESET;
  if (link <= LINK_SPI_FRAMED) configure_spi(spi_shift);
  else configure_parallel();
}

void panel_select(bool selected) {
  if (link <= LINK_SPI_FRAMED) SET(PORTB, SPI_CS, !selected);
}

// At least 8 cycles for each pause, together with the instruction that moves the next pin.
static inline __attribute__((always_inline)) void pause(uint16_t length) { _delay_loop_2(length); }

// Writing a one to PINB toggles a pin, so this serves /WR and E alike.
static inline __attribute__((always_inline)) void strobe(uint8_t byte, uint16_t length) {
  PORTD = byte & HIGH_DATA;
  PORTB = (PORTB & ~LOW_DATA) | (byte & LOW_DATA);
  pause(length);
  PINB = STROBE;
  pause(length);
  PINB = STROBE;
  pause(length);
}

// Reads bit 0 of the T8000's status port until it is clear.
static bool await_room(void) {
  bool full = true;
  // An input whose port bit is set has a pull-up, which would lift a 3.3 V line towards 5 V.
  DDRB &= (uint8_t)~LOW_DATA;
  DDRD &= (uint8_t)~HIGH_DATA;
  PORTD = 0;
  PORTB = (PORTB & ~LOW_DATA) | PARALLEL_DC;
  for (uint16_t polls = 0; full && polls < FIFO_POLLS; polls++) {
    if (polls) _delay_us(10);
    PORTB &= (uint8_t)~READ;
    pause(2 * pauses);
    full = PINB & _BV(PB0);
    PORTB |= READ;
  }
  DDRB |= LOW_DATA;
  DDRD |= HIGH_DATA;
  PORTB &= (uint8_t)~PARALLEL_DC;
  return !full;
}

static void shift_out(uint8_t byte) {
  SPDR = byte;
  loop_until_bit_is_set(SPSR, SPIF);
}

static uint8_t low_bit_first(uint8_t nibble) {
  return (nibble & 1 ? 0x80 : 0) | (nibble & 2 ? 0x40 : 0) | (nibble & 4 ? 0x20 : 0) | (nibble & 8 ? 0x10 : 0);
}

static void send_spi(bool level, const uint8_t *bytes, uint8_t count, uint8_t step) {
  SET(PORTB, SPI_DC, level);
  do {
    if (link == LINK_SPI_FRAMED) {
      shift_out(level ? 0xfa : 0xf8);
      shift_out(low_bit_first(*bytes));
      shift_out(low_bit_first(*bytes >> 4));
    } else {
      shift_out(*bytes);
    }
    bytes += step;
  } while (--count);
}

bool panel_send(bool level, const uint8_t *bytes, uint8_t count, uint8_t step) {
  if (link <= LINK_SPI_FRAMED) {
    send_spi(level, bytes, count, step);
    return true;
  }
  const uint16_t length = 2 * pauses;
  const bool polled = link == LINK_8080_POLLED && !level, in_halves = link == LINK_4_BIT;
  SET(PORTB, PARALLEL_DC, level);
  do {
    uint8_t byte = *bytes;
    bytes += step;
    if (polled && !await_room()) return false;
    if (in_halves) {
      strobe(byte & NIBBLE_DATA, length);
      byte <<= 4;
    }
    strobe(byte, length);
  } while (--count);
  return true;
}

void panel_high_nibble(bool level, uint8_t byte) {
  if (link != LINK_4_BIT) return;
  SET(PORTB, PARALLEL_DC, level);
  strobe(byte & NIBBLE_DATA, 2 * pauses);
}

void panel_reset(bool level) { SET(PORTC, RESET, level); }

void panel_backlight(uint8_t level) {
  // Fast PWM cannot stay low, so the two ends do without the timer. Between them it runs at 977 Hz.
  const bool dimmed = level != 0 && level != 255;
  SET(PORTB, BACKLIGHT, level);
  TCCR1A = dimmed ? _BV(COM1B1) | _BV(WGM10) : 0;
  TCCR1B = dimmed ? _BV(WGM12) | _BV(CS11) | _BV(CS10) : 0;
  OCR1B = level;
}
