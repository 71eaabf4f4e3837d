import { DotwireError } from "#core";

type RelativeUnit = "ch" | "lh" | "%";

/** Splits a length that is not a number of pixels, such as `"3ch"`. */
export function parseLength(length: unknown): { amount: number; unit: RelativeUnit } {
  const match = typeof length === "string" && /^(-?[\d.]+(?:e[-+]?\d+)?|NaN|-?Infinity)(ch|lh|%)$/.exec(length);
  if (match) return { amount: Number(match[1]), unit: match[2] as RelativeUnit };
  throw new DotwireError(
    `${JSON.stringify(length)} is not a length. Use a number of pixels, or "3ch", "1lh" or "50%".`,
  );
}
