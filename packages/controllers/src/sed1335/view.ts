import type { Span } from "#diff/runs";
import type { Layout } from "./layout.ts";

/** Which part of RAM the text layer shows. */
export interface TextView {
  /** The address of row 0, for the rows above `split`. */
  readonly upper: number;
  /** The address that row 0 would have, for the rows from `split` on. */
  readonly lower: number;
  /** A row of cells; the number of rows when the screen is not split. */
  readonly split: number;
}

/** Which part of RAM the graphics layer shows. */
export interface Window {
  readonly graphics: number;
  /** HDOT: how many pixels both layers are moved to the left, 0 to 7. */
  readonly shift: number;
}

export type View = TextView & Window;

export function wholePage(start: number, { rows }: Layout): TextView {
  return { upper: start, lower: start, split: rows };
}

export function rowAddress(view: TextView, row: number, pitch: number): number {
  return (row < view.split ? view.upper : view.lower) + row * pitch;
}

/** The RAM that is on the glass. */
export function visibleSpans({ graphics, upper, lower, split }: View, { pitch, cells }: Layout): Span[] {
  return [
    { start: graphics, end: graphics + 8 * cells },
    { start: upper, end: upper + split * pitch },
    { start: lower + split * pitch, end: lower + cells },
  ];
}

/** SCROLL's parameters: SAD1, SL1, SAD2, SL2, and SAD3 for a split screen. */
export function scrollParameters({ upper, lower, split, graphics }: View, { pitch, rows, height }: Layout): number[] {
  const word = (address: number) => [address & 0xff, address >> 8];
  if (split === rows) return [...word(upper), height - 1, ...word(graphics), height - 1];
  return [...word(upper), split * 8 - 1, ...word(graphics), height - 1, ...word(lower + split * pitch)];
}

/** Where the graphics layer holds the first row of a cell. */
export function cellAddress({ graphics }: Window, cell: number, pitch: number): number {
  return graphics + 8 * cell - 7 * (cell % pitch);
}

export function sameWindow(a: Window, b: Window): boolean {
  return a.graphics === b.graphics && a.shift === b.shift;
}

export function sameView(a: View, b: View): boolean {
  return sameWindow(a, b) && a.upper === b.upper && a.lower === b.lower && a.split === b.split;
}
