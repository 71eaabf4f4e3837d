import type { ReadonlySignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Key } from "dotwire";

export interface SceneProps {
  /** Counts the frames, from 0. */
  readonly step: ReadonlySignal<number>;
}

/** A small app, and what happens to it from one frame to the next. */
export interface Scene {
  readonly name: string;
  readonly App: (props: SceneProps) => VNode;
  /** Keys pressed before the first frame. */
  readonly opening?: readonly Key[];
  /** A key for each later frame, repeated from the start when they run out. */
  readonly keys?: readonly Key[];
  /** For widgets that move by themselves: the milliseconds that pass before the first frame, and before each later one. */
  readonly waits?: readonly [opening: number, each: number];
}

export const repeated = (key: Key, count: number): Key[] => Array.from({ length: count }, () => key);

/** A repeatable sensor reading from 0 to 1: a slow swell with some jitter. Each channel has its own. */
export function reading(time: number, channel = 0): number {
  const at = time + 37 * channel;
  return 0.5 + 0.3 * Math.sin(at / 9) + 0.14 * Math.sin(at / 2.3) + 0.05 * Math.sin(at * 1.9);
}

/** The last readings up to a time, oldest first. */
export function history(time: number, count: number, pace = 1): number[] {
  return Array.from({ length: count }, (_, index) => reading(pace * (time - count + 1 + index)));
}

/** The time of day, passing a full hour at step 6. */
export function timeOfDay(step: number): string {
  return new Date((8 * 3600 - 6 + step) * 1000).toISOString().slice(11, 19);
}
