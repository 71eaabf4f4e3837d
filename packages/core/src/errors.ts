/** A fault in what the user gave us. Its message names the cause and the fix, and is shown without a stack. */
export class DotwireError extends Error {
  override name = "DotwireError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Replaces control characters, so that a user's text cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** Returns `value` if it is one of `choices`, and otherwise says what would have been right. */
export function oneOf<T extends string>(what: string, value: unknown, choices: readonly T[]): T {
  const found = choices.find((choice) => choice === value);
  if (found !== undefined) return found;
  throw new DotwireError(
    `Unknown ${what} ${JSON.stringify(String(value).slice(0, 60))}. Use one of: ${choices.join(", ")}.`,
  );
}
