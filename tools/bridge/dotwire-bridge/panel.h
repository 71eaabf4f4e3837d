// The pins that go to the panel. They are all inputs until the host says which link to use.
#pragma once
#include <stdbool.h>
#include <stdint.h>

// The SPI clock is F_CPU >> spi_shift. `pauses` is how many half microseconds each phase of a strobe lasts.
void panel_configure(uint8_t link, uint8_t spi_shift, uint8_t pauses);
void panel_select(bool selected);
// Sends `count` bytes, 0 meaning 256, `step` apart in memory. Returns false if a polled FIFO stays full.
bool panel_send(bool level, const uint8_t *bytes, uint8_t count, uint8_t step);
void panel_high_nibble(bool level, uint8_t byte);
void panel_reset(bool level);
void panel_backlight(uint8_t level);
