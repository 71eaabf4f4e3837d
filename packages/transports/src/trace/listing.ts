import { formatBytes } from "./format.ts";

/** How many bytes a listing shows of each command. */
export const LISTED_BYTES = 8;

/** A command's bytes as a listing shows them: all of a few, or the first of many. */
export function formatFirstBytes(bytes: readonly number[]): string {
  return bytes.length > LISTED_BYTES ? `${formatBytes(bytes.slice(0, LISTED_BYTES - 1))} ..` : formatBytes(bytes);
}

/** Microseconds in the unit that suits them. */
export function formatTime(micros: number): string {
  if (micros < 1000) return `${Math.round(micros)} µs`;
  return micros < 1e6 ? `${(micros / 1e3).toFixed(1)} ms` : `${(micros / 1e6).toFixed(2)} s`;
}
