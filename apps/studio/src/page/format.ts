export function formatCount(count: number): string {
  return count.toLocaleString("en");
}

/** A part of a whole, with a decimal only where it tells something. */
export function formatShare(part: number, whole: number): string {
  const percent = (100 * part) / whole;
  if (percent > 0 && percent < 0.1) return "<0.1%";
  return `${percent.toFixed(percent < 9.95 ? 1 : 0)}%`;
}

/** `spi@1000000` as `spi, 1 MHz`. */
export function formatBus(name: string): string {
  const [kind, rate] = name.split("@");
  const hertz = Number(rate);
  if (!rate) return kind;
  if (kind.startsWith("bridge")) return `${kind}, ${hertz} baud`;
  return `${kind}, ${hertz >= 1e6 ? `${hertz / 1e6} MHz` : `${hertz / 1e3} kHz`}`;
}
