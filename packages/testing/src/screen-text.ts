import type { Glass } from "#core";
import type { LiveDisplay } from "#runtime";
import { glassMismatch } from "./glass-check.ts";

/** Throws unless the glass shows the display's last frame, or is dark while the power is off. */
export function checkGlass(display: LiveDisplay, glass: Glass): void {
  const { power = true, reverse, doubleHeight } = display.controls();
  const frame = display.shown();
  // These two change the dots and not the frame. The backends' own tests cover them.
  if (!frame || (power && (reverse || doubleHeight))) return;
  const mismatch = power
    ? glassMismatch(frame, glass)
    : glass.bitmap.pixels.some(Boolean) && "it is lit with the power off";
  if (mismatch) throw new Error(`The emulated glass differs from the frame: ${mismatch}.`);
}

/** A character panel's rows, or a graphic panel's visible text line by line, once the glass is known to show it. */
export function screenText(display: LiveDisplay, glass: Glass): string[] {
  checkGlass(display, glass);
  const frame = display.shown();
  const lines = frame?.kind === "cells" ? frame.grid.lines() : display.text();
  if (display.controls().power !== false) return lines;
  return frame?.kind === "cells" ? lines.map(() => " ".repeat(frame.grid.columns)) : [];
}
