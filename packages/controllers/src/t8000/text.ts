/**
 * Text in the chip's ROM font.
 *
 * Its pixels are unknown, so the target and the model of memory hold marks instead, which spell out each cell's
 * character and colours. Comparing pixels then also tells whether a cell is intact, has moved, or is on a cached page.
 */
import { NATIVE_CELL, nativeBounds, overlaps, type NativeItem, type NativeText } from "#core";
import { WIDTH } from "./chip.ts";
import { TEXT_MARK } from "./memory.ts";
import type { Prices } from "./prices.ts";
import { isShape } from "./shapes.ts";

/** The manual calls the font ASCII, and no source gives the rest of it. */
export function inRomFont(char: string): boolean {
  return char.length === 1 && char >= " " && char <= "~";
}

/** Marks the cells of every text. A space is left as plain background, unless it may have a shape to hide. */
export function stampTexts(pixels: Uint8Array, items: readonly NativeItem[]): void {
  const shapes = items.filter(isShape).map(nativeBounds);
  for (const item of items) {
    if (item.kind !== "text") continue;
    const box = nativeBounds(item);
    stampText(
      pixels,
      item,
      shapes.some((shape) => overlaps(shape, box)),
    );
  }
}

function stampText(pixels: Uint8Array, item: NativeText, markSpaces: boolean): void {
  const colours = 0x40 | (item.level << 2) | item.background;
  for (let cell = 0; cell < item.text.length; cell++) {
    const code = item.text.charCodeAt(cell);
    if (code === 0x20 && !markSpaces) continue;
    // Each group of four pixels also says which one it is, so a cell never matches itself at another offset.
    for (let group = 0; group < 2 * NATIVE_CELL; group++) {
      const at = (item.y + (group >> 1)) * WIDTH + item.x + cell * NATIVE_CELL + 4 * (group & 1);
      pixels[at] = 0x80 | code;
      pixels[at + 1] = colours;
      pixels[at + 2] = 0x20 | group;
      pixels[at + 3] = TEXT_MARK;
    }
  }
}

/** The parts of an item to send. Intact cells between stale ones are sent too where that beats starting a string. */
export function staleParts(item: NativeText, isStale: (x: number, y: number) => boolean, prices: Prices): NativeText[] {
  const runs: { start: number; end: number }[] = [];
  for (let cell = 0; cell < item.text.length; cell++) {
    if (!isStale(item.x + cell * NATIVE_CELL, item.y)) continue;
    const last = runs.at(-1);
    if (last && (cell - last.end) * prices.character < prices.string) last.end = cell + 1;
    else runs.push({ start: cell, end: cell + 1 });
  }
  return runs.map(({ start, end }) => ({
    ...item,
    x: item.x + start * NATIVE_CELL,
    text: item.text.slice(start, end),
  }));
}

/** Erased cells mostly adjoin a string that is sent anyway, and sometimes need one of their own. */
export function erasedTextCost(markedPixels: number, prices: Prices): number {
  return (markedPixels / NATIVE_CELL ** 2) * (prices.character + prices.string / 8);
}
