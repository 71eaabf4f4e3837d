/**
 * The cheapest runs that cover what changed along one line of addresses.
 *
 * `changedSpans` finds what must be sent. Neighbouring spans may then be joined, resending the bytes between them to
 * save starting a run. `cheapestRuns` is a shortest path over the spans, optimal for any cost that never falls when a
 * run grows.
 */

/** The addresses from `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

export interface SpanOptions {
  /** The first address to compare. Default 0. */
  readonly from?: number;
  /** The address to stop at. Default: the length of `after`. */
  readonly to?: number;
  /** Spans start and end on multiples of this, as far as `from` and `to` allow. Default 1. */
  readonly align?: number;
}

/** The stretches in which two buffers differ, in order and never touching. */
export function changedSpans(before: ArrayLike<number>, after: ArrayLike<number>, options: SpanOptions = {}): Span[] {
  const { from = 0, to = after.length, align = 1 } = options;
  const spans: Span[] = [];
  let last: Span | undefined;
  for (let at = from; at < to; at++) {
    if (before[at] === after[at]) continue;
    const start = Math.max(from, at - (at % align));
    while (at + 1 < to && before[at + 1] !== after[at + 1]) at++;
    const end = Math.min(to, at - (at % align) + align);
    if (last?.end === start) last.end = end;
    else spans.push((last = { start, end }));
    at = end - 1;
  }
  return spans;
}

/**
 * Joins spans so that the sum of `cost` over the runs is least. `cost` is also told where the run before ends (-1 for
 * the first), and may return `Infinity` for a run that is too long. Time is quadratic in the number of spans that lie
 * within `maxGap` of each other, so give the widest gap that could ever be worth resending.
 */
export function cheapestRuns(
  spans: readonly Span[],
  cost: (start: number, end: number, previousEnd: number) => number,
  maxGap = Infinity,
): { runs: Span[]; cost: number } {
  const least = new Float64Array(spans.length + 1).fill(Infinity, 1);
  const firstOfRun = new Int32Array(spans.length + 1);
  for (let last = 0; last < spans.length; last++) {
    firstOfRun[last + 1] = last;
    for (let first = last; first >= 0; first--) {
      const previousEnd = first > 0 ? spans[first - 1].end : -1;
      const total = least[first] + cost(spans[first].start, spans[last].end, previousEnd);
      if (total < least[last + 1]) {
        least[last + 1] = total;
        firstOfRun[last + 1] = first;
      }
      if (spans[first].start - previousEnd > maxGap) break;
    }
  }
  const runs: Span[] = [];
  for (let count = spans.length; count > 0; count = firstOfRun[count]) {
    runs.push({ start: spans[firstOfRun[count]].start, end: spans[count - 1].end });
  }
  return { runs: runs.reverse(), cost: least[spans.length] };
}
