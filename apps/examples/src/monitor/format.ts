/** In four characters at most, as `df -h` does: `512B`, `3.4K`, `120M`. */
export function bytes(count: number): string {
  if (!Number.isFinite(count)) return "-";
  let power = 0;
  while (count / 1024 ** power >= 999.5 && power < 5) power++;
  const value = count / 1024 ** power;
  return value.toFixed(power > 0 && value < 9.95 ? 1 : 0) + "BKMGTP"[power];
}

export function rate(bytesPerSecond: number): string {
  return Number.isFinite(bytesPerSecond) ? `${bytes(bytesPerSecond)}/s` : "-";
}

export function percent(value: number): string {
  return Number.isFinite(value) ? `${Math.round(value)}%` : "-";
}

/** Seconds as `3d 4h`, `4h 12m` or `12m`. */
export function duration(seconds: number): string {
  const [days, hours, minutes] = [seconds / 86_400, (seconds / 3600) % 24, (seconds / 60) % 60].map(Math.floor);
  return days > 0 ? `${days}d ${hours}h` : hours > 0 ? `${hours}h ${minutes}m` : `${minutes}m`;
}
