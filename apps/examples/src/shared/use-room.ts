import { usePanel } from "dotwire";

/**
 * The four layouts that the examples have: a few lines of text (16x2, 128x32), `small` (128x64), `wide` (240x128)
 * and `large` (320x240).
 */
export type Room = "lines" | "small" | "wide" | "large";

/** Whether a line holds only a word or two, as on 8x2 cells or a small OLED on its side. */
export function useIsNarrow(): boolean {
  return usePanel().width < 80;
}

export function useRoom(): Room {
  const { kind, width, height } = usePanel();
  if (kind === "cells" || height < 64) return "lines";
  if (width < 240 || height < 128) return "small";
  return height < 240 ? "wide" : "large";
}
