import { untracked, useSignal, type ReadonlySignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { useGuard, useInterval, valueOf, type MaybeSignal } from "#renderer";

export interface HistoryOptions {
  /** Milliseconds between samples; `null` pauses. Default 1000. */
  readonly every?: number | null;
  /** How many samples to keep. Default 320. */
  readonly length?: number;
}

/** Samples a number at once and then at a steady pace, and keeps the newest samples for a chart, oldest first. */
export function useHistory(
  source: MaybeSignal<number> | (() => number),
  { every = 1000, length = 320 }: HistoryOptions = {},
): ReadonlySignal<readonly number[]> {
  const guard = useGuard();
  const history = useSignal<readonly number[]>([]);
  const sample = () => {
    const value = untracked(() => (typeof source === "function" ? source() : valueOf(source)));
    history.value = [...history.peek(), value].slice(-Math.max(1, length));
  };
  useLayoutEffect(() => guard(sample), []);
  useInterval(sample, every);
  return history;
}
