/** How far `value` has come from `min` to `max`, from 0 to 1. Nonsense counts as 0. */
export function fractionOf(value: number, min: number, max: number): number {
  // Halved, so that no difference of finite numbers overflows.
  return Math.max(0, Math.min(1, (value / 2 - min / 2) / (max / 2 - min / 2))) || 0;
}

const MAX_DECIMALS = 20;

/** A reading with so many decimals, or else with as many as it has, up to six. One that is no number is a dash. */
export function formatReading(value: number, decimals?: number): string {
  if (!Number.isFinite(value)) return "-";
  if (Math.abs(value) >= 1e15) return value.toExponential(1).replace("+", "");
  if (decimals === undefined) return String(Number(value.toFixed(6)));
  const text = value.toFixed(Math.max(0, Math.min(MAX_DECIMALS, decimals)));
  return Number(text) === 0 ? text.replace("-", "") : text;
}

const PREFIXES = ["", "k", "M", "G", "T"];

/** A short form for labels, such as `0.25`, `1200` or `35k`, with at most so many significant digits. */
export function formatShort(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return "-";
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return value.toExponential(digits > 3 ? 2 : 0).replace("+", "");
  if (size < 10_000) return String(Number(value.toPrecision(size >= 1000 ? Math.max(4, digits) : digits)));
  const rounded = Number(value.toPrecision(digits));
  const group = Math.min(PREFIXES.length - 1, Math.floor(Math.log10(Math.abs(rounded)) / 3));
  return Number((rounded / 1000 ** group).toPrecision(digits)) + PREFIXES[group];
}
