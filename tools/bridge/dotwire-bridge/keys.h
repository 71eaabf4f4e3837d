// The clock tick, and the five key pins A1 to A5 that it samples.
#pragma once
#include <stdint.h>

// Counts ticks of TICK_MICROS.
extern volatile uint8_t ticks;

void keys_begin(void);
// For each pin, for how many ticks a change must last before it counts.
void keys_configure(const uint8_t *settling);
// Gives the number of changes so far and the present state: a bit for each pin, set while its contact is closed.
void keys_now(uint8_t *count, uint8_t *state);
// Tells the host of changes, if any are due.
void keys_report(uint8_t session);
// Makes the next report go out even without a change.
void keys_repeat(void);
