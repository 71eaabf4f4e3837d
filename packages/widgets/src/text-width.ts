import { usePanel } from "#renderer";
import { useRuler } from "./displays/ruler.ts";
import { useTheme } from "./theme.tsx";

/** Returns a function that tells how many pixels a line of text needs in the theme's font. */
export function useTextWidth(): (text: string) => number {
  return useRuler(useTheme().font).widthOf;
}

/** Whether a line of the panel holds fewer than fourteen digits, as on 8x2 cells or a small OLED on its side. */
export function useIsNarrow(): boolean {
  return usePanel().width < 14 * useTextWidth()("0");
}
