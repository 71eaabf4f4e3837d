import { printable } from "#core";

export function warn(message: string): void {
  process.stderr.write(`dotwire: warning: ${printable(message)}\n`);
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
