#include "keys.h"

#include <avr/interrupt.h>
#include <string.h>
#include <util/atomic.h>

#include "line.h"
#include "protocol.h"

#define KEY_MASK 0x3e
// Reports are not confirmed. Each is sent three times, 10 ms apart, so that a lost release does not look like a hold.
#define REPEATS 2
#define REPEAT_TICKS 20

volatile uint8_t ticks;

static uint8_t settling[KEY_PINS], differing[KEY_PINS];
static volatile uint8_t history[KEY_HISTORY], changes, settled;
static uint8_t reported, reported_at, repeats_left;

void keys_begin(void) {
  PORTC |= KEY_MASK;
  TCCR0A = _BV(WGM01);
  OCR0A = F_CPU / 1000000 * TICK_MICROS / 256 - 1;
  TIMSK0 = _BV(OCIE0A);
  TCCR0B = _BV(CS02);
}

void keys_configure(const uint8_t *given) { memcpy(settling, given, KEY_PINS); }

// The line's interrupt may break in: it cannot wait this long.
ISR(TIMER0_COMPA_vect, ISR_NOBLOCK) {
  static uint8_t last_changed;
  ticks++;
  uint8_t changed = (uint8_t)(~PINC & KEY_MASK) >> 1 ^ settled, flips = 0;
  if (!changed && !last_changed) return;
  last_changed = changed;
  for (uint8_t pin = 0, bit = 1; pin < KEY_PINS; pin++, bit <<= 1) {
    if (changed & bit && differing[pin]++ < settling[pin]) continue;
    differing[pin] = 0;
    flips |= changed & bit;
  }
  if (!flips) return;
  settled ^= flips;
  history[changes++ % KEY_HISTORY] = settled;
}

void keys_now(uint8_t *count, uint8_t *state) {
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    *count = changes;
    *state = settled;
  }
}

void keys_repeat(void) { repeats_left |= 1; }

void keys_report(uint8_t session) {
  if (changes != reported) repeats_left = REPEATS;
  else if (repeats_left && (uint8_t)(ticks - reported_at) >= REPEAT_TICKS) repeats_left--;
  else return;
  uint8_t message[3 + KEY_HISTORY] = {MESSAGE_KEYS, session};
  // Copying again after a change is cheaper than keeping the line's interrupt waiting.
  do {
    message[2] = reported = changes;
    for (uint8_t i = 0; i < KEY_HISTORY; i++) message[3 + i] = history[(uint8_t)(reported + i) % KEY_HISTORY];
  } while (reported != changes);
  reported_at = ticks;
  if (session) line_send(message, sizeof message);
}
