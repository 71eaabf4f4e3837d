import type { PanelSettings } from "#core";
import { drawingMicros, HEIGHT, MEMORY_PIXELS, MICROS, OPCODE, REGISTER, WIDTH, type View } from "./chip.ts";
import type { Packets } from "./packets.ts";

/** A 6 MHz pixel clock, and LCD_ON active high. */
const DISPLAY_BASE = 0x32;
const BLANK = 0x08;
const INVERT = 0x04;
const MEMORY_CLOCK_KEY = [0x69, 0x45, 0x61, 0x67, 0x6c, 0x65];
/** Levels 1 and 0, then 3 and 2: an even ramp, in the order that working code uses and the manual reverses. */
const GRAY_RAMP = [0x50, 0xfa];
/** External SRAM, monochrome, 2 bits a pixel, by the width of the glass's own bus. */
const MODES: Readonly<Record<string, number | undefined>> = { "4-bit": 0xc1, "8-bit": 0xc9 };

/** The value of the display register. */
export function displayBits(lit: boolean, reverse: boolean): number {
  return DISPLAY_BASE | (lit ? 0 : BLANK) | (reverse ? INVERT : 0);
}

/**
 * Sends every register that dotwire relies on, trusting nothing in the chip.
 * It opens with a lone write of `controlBits`, which ends a packet that was cut short.
 */
export function sendModes(
  packets: Packets,
  settings: PanelSettings,
  state: { controlBits: number; display: number; view: View },
): void {
  const set = (address: number, value: number) => packets.register(address, value, MICROS.setUp);
  packets.forget();
  // Whatever that packet was, nothing takes longer than filling all memory.
  packets.control(state.controlBits, drawingMicros(MEMORY_PIXELS));
  // First, since the end of any packet turns the display on.
  set(REGISTER.display, state.display);
  set(REGISTER.romPulse, 0x04);
  set(REGISTER.romControl, 0x80);
  set(REGISTER.memoryDivider, 0x10);
  const mode = MODES[String(settings.fallbackRegisters)];
  if (mode !== undefined) {
    set(REGISTER.mode, mode);
    set(REGISTER.columns, WIDTH / 8 - 1);
    set(REGISTER.linesLow, HEIGHT - 1);
    set(REGISTER.linesHigh, 0);
  }
  const [first, second] = settings.swapGrayTable ? GRAY_RAMP.toReversed() : GRAY_RAMP;
  set(REGISTER.grayFirst, first);
  set(REGISTER.graySecond, second);
  packets.send([OPCODE.memoryClock, ...MEMORY_CLOCK_KEY], MICROS.setUp);
  // Without a reset line, these hold whatever an earlier program left.
  packets.show(state.view, MICROS.setUp);
  set(REGISTER.sprite, 0);
}
