// The serial line to the host: frames with byte stuffing and a checksum.
#pragma once
#include <stdbool.h>
#include <stdint.h>

// How many frames the host may send ahead.
#define LINE_WINDOW 6

void line_begin(void);
bool line_has_frame(void);
// Decodes the oldest frame in place. Returns its message's length, or 0 if it is damaged.
uint8_t line_read(const uint8_t **message);
// Gives the oldest frame's slot back.
void line_release(void);
void line_send(const uint8_t *message, uint8_t length);
