import { printable } from "#core";

export function warn(message: string): void {
  process.stderr.write(`dotwire: warning: ${printable(message)}\n`);
}

/** Microseconds in the unit that suits them. */
export function formatTime(micros: number): string {
  if (micros < 1000) return `${Math.round(micros)} µs`;
  return micros < 1e6 ? `${(micros / 1e3).toFixed(1)} ms` : `${(micros / 1e6).toFixed(2)} s`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export const hasTerminal = (): boolean => Boolean(process.stdout.isTTY) && process.env.TERM !== "dumb";

/** Logs an error that does not end the command. */
export function reportError(message: string, error: unknown): void {
  const stack = process.env.DOTWIRE_DEBUG && error instanceof Error ? error.stack : undefined;
  process.stderr.write(`dotwire: ${printable(stack ?? message)}\n`);
}
