import { useSignal, type ReadonlySignal } from "@preact/signals";
import { useClock, useInterval } from "dotwire";
import { useMemo } from "preact/hooks";
import type { Snapshot } from "./system.ts";

export interface Figures {
  readonly now: Snapshot;
  /** When it was read, in milliseconds on the display's clock. */
  readonly time: number;
  /** Percent, for each core. */
  readonly cores: readonly number[];
  /** Percent, oldest first. */
  readonly cpu: readonly number[];
  readonly memory: readonly number[];
  /** Bytes a second, oldest first. */
  readonly down: readonly number[];
  readonly up: readonly number[];
}

/** In milliseconds. */
const SAMPLE_EVERY = 2000;
/** Enough for the widest chart. */
const SAMPLES_KEPT = 160;

/** Samples the machine for as long as the app runs, whichever page shows. */
export function useFigures(read: () => Snapshot): ReadonlySignal<Figures> {
  const clock = useClock();
  const figures = useSignal(useMemo(() => nextFigures(undefined, read(), clock.now()), []));
  useInterval(() => (figures.value = nextFigures(figures.value, read(), clock.now())), SAMPLE_EVERY);
  return figures;
}

/** With no sample before it, the processor's load is its average since boot, and the rates are unknown. */
function nextFigures(before: Figures | undefined, now: Snapshot, time: number): Figures {
  const cores = now.cores.map(({ busy, total }, i) => {
    const earlier = before?.now.cores[i] ?? { busy: 0, total: 0 };
    return total > earlier.total ? (100 * (busy - earlier.busy)) / (total - earlier.total) : (before?.cores[i] ?? 0);
  });
  // A counter falls when an interface goes away.
  const rateOf = (counter: "received" | "sent") =>
    before ? Math.max(0, (1000 * (now[counter] - before.now[counter])) / (time - before.time)) : NaN;
  const add = (series: readonly number[] = [], value: number) => [...series, value].slice(-SAMPLES_KEPT);
  return {
    now,
    time,
    cores,
    cpu: add(before?.cpu, cores.reduce((sum, load) => sum + load, 0) / cores.length),
    memory: add(before?.memory, (100 * now.memory.used) / now.memory.total),
    down: add(before?.down, rateOf("received")),
    up: add(before?.up, rateOf("sent")),
  };
}

export function latest(series: readonly number[]): number {
  return series.at(-1) ?? NaN;
}
