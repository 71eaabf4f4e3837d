// dotwire's USB bridge, for an Arduino Uno or Nano: an ATmega328P at 16 MHz.
//
// This file lets the Arduino IDE open the folder. Choose your board and press Upload.
// The program is in the C files beside it; it starts in main.c and uses nothing of the Arduino core.
