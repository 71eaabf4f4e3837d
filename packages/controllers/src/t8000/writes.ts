/**
 * The cheapest `write_mem` runs that cover some spans of memory.
 *
 * A run costs a pointer, a header for each packet, and its bytes, so resending a short gap can be cheaper than starting
 * anew, depending on the room left in the open packet. The search walks the spans once and keeps each way of reaching
 * the current one that no other beats in both cost and room. It is optimal for those prices.
 */
import type { Span } from "#diff/runs";
import type { Canvas } from "./canvas.ts";
import type { WritePrices } from "./prices.ts";

export interface Writes {
  readonly runs: Span[];
  readonly cost: number;
}

export function cheapestWrites(spans: readonly Span[], { longest, pointer, header, byte }: WritePrices): Writes {
  // Entry n is for the first n spans: their least cost, and the span at which their last run starts.
  const least = [0];
  const firstOfRun = [0];
  // The runs that may still grow, by their first span, with the cost so far and the room in their open packet.
  const firsts: number[] = [];
  const costs: number[] = [];
  const rooms: number[] = [];
  for (let span = 0, open = 0; span < spans.length; span++) {
    firsts[open++] = span;
    let best = 0;
    for (let i = 0; i < open; i++) {
      const length = spans[span].end - spans[firsts[i]].start;
      const packets = ((length + longest - 1) / longest) | 0;
      costs[i] = least[firsts[i]] + pointer + packets * header + length * byte;
      rooms[i] = packets * longest - length;
      if (costs[i] < costs[best] || (costs[i] === costs[best] && rooms[i] > rooms[best])) best = i;
    }
    least.push(costs[best]);
    firstOfRun.push(firsts[best]);
    // More room can save one header at most.
    let kept = 0;
    for (let i = 0; i < open; i++) {
      if (i === best || (rooms[i] > rooms[best] && costs[i] < costs[best] + header)) firsts[kept++] = firsts[i];
    }
    open = kept;
  }
  const runs: Span[] = [];
  for (let count = spans.length; count > 0; count = firstOfRun[count]) {
    runs.push({ start: spans[firstOfRun[count]].start, end: spans[count - 1].end });
  }
  return { runs: runs.reverse(), cost: least[spans.length] };
}

/** The cheapest runs over what is still wrong on a canvas, counted in its cells. */
export function planWrites(canvas: Canvas, prices: WritePrices): Writes {
  // Resending a gap this short never loses, even if it takes another packet.
  const sureGap = Math.max(0, (prices.pointer - prices.header) / prices.byte);
  // Runs go on across the end of a row only where nothing lies between the rows.
  const step = canvas.width === canvas.origin.pitch ? canvas.bottom - canvas.top : 1;
  const all = { runs: [] as Span[], cost: 0 };
  for (let y = canvas.top; y < canvas.bottom; y += step) {
    const { runs, cost } = cheapestWrites(canvas.wrongSpans(y, y + step, prices.align, sureGap), prices);
    for (const run of runs) all.runs.push(run);
    all.cost += cost;
  }
  return all;
}
