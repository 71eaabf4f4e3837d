// Runs the host's messages in order, and confirms each once it has reached the panel.
#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <util/delay_basic.h>

#include "keys.h"
#include "line.h"
#include "panel.h"
#include "protocol.h"

// Above this, a wait sleeps and reports keys meanwhile.
#define LONGEST_BUSY_WAIT 4000
#define HELLO_LENGTH (6 + KEY_PINS)

// 0 until the first hello, which is how the host learns that the board has restarted.
static uint8_t session;
static uint8_t expected;
// A polled FIFO stayed full. Nothing more is sent to the panel until the next hello.
static bool stuck;

static void wait_micros(uint16_t micros) {
  if (micros <= LONGEST_BUSY_WAIT) {
    if (micros) _delay_loop_2(micros * (F_CPU / 4000000));
    return;
  }
  // One more tick for rounding up, and one for the tick that is already under way.
  const uint8_t start = ticks, length = micros / TICK_MICROS + 2;
  while ((uint8_t)(ticks - start) < length) {
    keys_report(session);
    sleep_cpu();
  }
}

// Returns the length of the operation, or 0 to give up on the rest of the message.
static uint8_t run_operation(const uint8_t *at, uint8_t left) {
  const uint8_t op = *at;
  if (op < OP_REPEAT) {
    const uint8_t count = (op & 0x3f) + 1;
    if (count >= left) return 0;
    stuck = !panel_send(op & 0x40, at + 1, count, 1);
    return 1 + count;
  }
  if (op >= OP_SHORT_WAIT) {
    wait_micros(((op & 0x3f) + 1) * SHORT_WAIT_MICROS);
    return 1;
  }
  if ((op & ~1) == OP_RESET) {
    panel_reset(op & 1);
    return 1;
  }
  if ((op & ~1) == OP_HIGH_NIBBLE && left >= 2) {
    panel_high_nibble(op & 1, at[1]);
    return 2;
  }
  if (op == OP_BACKLIGHT && left >= 2) {
    panel_backlight(at[1]);
    return 2;
  }
  if (left < 3) return 0;
  if ((op & ~1) == OP_REPEAT) stuck = !panel_send(op & 1, at + 2, at[1] + 1, 0);
  else if (op == OP_WAIT) wait_micros(at[1] | (uint16_t)at[2] << 8);
  else return 0;
  keys_report(session);
  return 3;
}

static void run_operations(const uint8_t *at, uint8_t left) {
  // An empty message is the host asking whether all is well.
  if (!left) keys_repeat();
  panel_select(true);
  for (uint8_t length = 1; left && length && !stuck; at += length, left -= length) length = run_operation(at, left);
  panel_select(false);
}

static void on_run(const uint8_t *message, uint8_t length) {
  const uint8_t ahead = message[1] - expected, attempt = message[2];
  if (session && ahead == 0) {
    run_operations(message + 3, length - 3);
    expected++;
  }
  // A message from behind was run already, and only its confirmation was lost.
  const uint8_t done[] = {MESSAGE_DONE, session, expected, ahead > 0 && ahead < 128 ? attempt : 0, stuck};
  line_release();
  line_send(done, sizeof done);
}

static void on_hello(const uint8_t *message, uint8_t length) {
  session = 0;
  if (length == HELLO_LENGTH && message[1] == PROTOCOL_VERSION && message[3] <= LINK_4_BIT) {
    session = message[2];
    expected = 0;
    stuck = false;
    panel_configure(message[3], message[4], message[5]);
    keys_configure(message + 6);
  }
  uint8_t ready[] = {MESSAGE_READY, PROTOCOL_VERSION, session, LINE_WINDOW, 0, 0};
  keys_now(&ready[4], &ready[5]);
  line_release();
  line_send(ready, sizeof ready);
}

int main(void) {
  // Until the pin is an output, this is its pull-up. A SED1335 that is left in reset puts DC on its glass.
  panel_reset(true);
  line_begin();
  keys_begin();
  set_sleep_mode(SLEEP_MODE_IDLE);
  sleep_enable();
  for (;;) {
    cli();
    if (!line_has_frame()) {
      // The instruction after sei runs before any interrupt, so a frame cannot end unnoticed between the two.
      sei();
      sleep_cpu();
    } else {
      sei();
      const uint8_t *message;
      const uint8_t length = line_read(&message);
      if (length >= 3 && message[0] == MESSAGE_RUN) on_run(message, length);
      else if (length && message[0] == MESSAGE_HELLO) on_hello(message, length);
      else line_release();
    }
    keys_report(session);
  }
}
