/** The values that fall on one column of pixels or cells. */
export interface Column {
  readonly first: number;
  readonly last: number;
  readonly low: number;
  readonly high: number;
  readonly mean: number;
}

/** Spreads values over `count` columns: several to a column, or a straight line between two. A gap is `undefined`. */
export function resample(values: ArrayLike<number>, count: number): (Column | undefined)[] {
  const { length } = values;
  return Array.from({ length: count }, (_, x) => {
    if (length >= count)
      return summary(values, Math.floor((x * length) / count), Math.floor(((x + 1) * length) / count));
    const at = (x * (length - 1)) / Math.max(1, count - 1);
    const [before, after, part] = [values[Math.floor(at)], values[Math.ceil(at)], at % 1];
    const isLine = Number.isFinite(before) && Number.isFinite(after);
    return summary([isLine ? before * (1 - part) + after * part : values[Math.round(at)]], 0, 1);
  });
}

function summary(values: ArrayLike<number>, from: number, to: number): Column | undefined {
  let [first, last, low, high, mean, count] = [0, 0, Infinity, -Infinity, 0, 0];
  for (let i = from; i < to; i++) {
    if (!Number.isFinite(values[i])) continue;
    last = values[i];
    if (count++ === 0) first = last;
    low = Math.min(low, last);
    high = Math.max(high, last);
    mean += last / count - mean / count;
  }
  return count > 0 ? { first, last, low, high, mean } : undefined;
}

/** The last `count` values, or all if there are fewer. */
export function newest(values: ArrayLike<number>, count: number): number[] {
  const length = Math.min(values.length, count);
  return Array.from({ length }, (_, i) => values[values.length - length + i]);
}
