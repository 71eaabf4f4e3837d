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

/** A plan whose last run may still grow. */
interface OpenRun {
  readonly start: number;
  readonly before: OpenRun | undefined;
  readonly beforeEnd: number;
  readonly beforeCost: number;
  cost: number;
  room: number;
}

export function cheapestWrites(spans: readonly Span[], prices: WritePrices): Writes {
  const open: OpenRun[] = [];
  let best: OpenRun | undefined;
  let end = 0;
  for (const span of spans) {
    open.push({ start: span.start, before: best, beforeEnd: end, beforeCost: best?.cost ?? 0, cost: 0, room: 0 });
    end = span.end;
    best = open[0];
    for (const run of open) {
      const length = end - run.start;
      const packets = Math.ceil(length / prices.longest);
      run.cost = run.beforeCost + prices.pointer + packets * prices.header + length * prices.byte;
      run.room = packets * prices.longest - length;
      if (run.cost < best.cost || (run.cost === best.cost && run.room > best.room)) best = run;
    }
    dropBeaten(open, best, prices.header);
  }
  const runs: Span[] = [];
  for (let run = best; run; end = run.beforeEnd, run = run.before) runs.push({ start: run.start, end });
  return { runs: runs.reverse(), cost: best?.cost ?? 0 };
}

/** More room can save one header at most. */
function dropBeaten(open: OpenRun[], best: OpenRun, header: number): void {
  let kept = 0;
  for (const run of open) {
    if (run === best || (run.room > best.room && run.cost < best.cost + header)) open[kept++] = run;
  }
  while (open.length > kept) open.pop();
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
