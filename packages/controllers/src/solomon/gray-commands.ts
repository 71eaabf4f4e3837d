import type { GrayLayout } from "./gray-painter.ts";

export const SET_COLUMNS = 0x15;
export const SET_ROWS = 0x75;
export const REMAP = 0xa0;
export const SET_START_LINE = 0xa1;

const REMAP_VERTICAL = 0x04;

/** The addressing that the SSD1325 and SSD1327 share. `remap` must put the left pixel in the low nibble. */
export function byteLayout(ramRows: number, remap: number): GrayLayout {
  return {
    ramRows,
    cellBytes: 1,
    order: "low-first",
    columns: (out, first, last) => out.command(SET_COLUMNS, first, last),
    rows: (out, first, last) => out.command(SET_ROWS, first, last),
    direction: (out, vertical) => out.command(REMAP, vertical ? remap | REMAP_VERTICAL : remap),
    startLine: (out, row) => out.command(SET_START_LINE, row),
  };
}
