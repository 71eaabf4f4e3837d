import type { Layout } from "./layout.ts";

/** Places from here on are CGRAM rows; those below are DDRAM cells, counted through all lines. */
export const CGRAM = 128;
export const CGRAM_ROWS = 64;
/** Where the address counter is when nobody knows. */
export const NOWHERE = -1;

/** The direction in which the address counter moves. */
export type Step = 1 | -1;

/** How a chip's address counter moves. */
export interface Addressing {
  readonly layout: Layout;
  /** Whether it is known to wrap at both ends of a RAM, and to step back from line to line. */
  readonly wraps: boolean;
}

function sizeAt({ starts, length }: Layout, place: number): number {
  return place >= CGRAM ? CGRAM_ROWS : starts.length * length;
}

/** Where the address counter goes after a write, or `NOWHERE` where no source says. */
export function placeAfter({ layout, wraps }: Addressing, place: number, step: Step): number {
  const first = place >= CGRAM ? CGRAM : 0;
  const size = sizeAt(layout, place);
  const next = place + step;
  if (next < first || next >= first + size) return wraps ? next - step * size : NOWHERE;
  return wraps || first || step > 0 || place % layout.length > 0 ? next : NOWHERE;
}

/** How many writes take the address counter from one place to another; `Infinity` if none surely do. */
export function stepsBetween({ layout, wraps }: Addressing, from: number, to: number, step: Step): number {
  if (from === NOWHERE || from >= CGRAM !== to >= CGRAM) return Infinity;
  const steps = (to - from) * step;
  if (wraps) return steps < 0 ? steps + sizeAt(layout, from) : steps;
  return steps < 0 || (step < 0 && from < CGRAM && steps > from % layout.length) ? Infinity : steps;
}

/** The instruction that sets the address counter to a place. */
export function addressCommand({ starts, length }: Layout, place: number): number {
  return place >= CGRAM ? 0x40 | (place - CGRAM) : 0x80 | (starts[Math.floor(place / length)] + (place % length));
}
