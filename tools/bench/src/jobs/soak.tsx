// Keeps one display busy for a long time, and watches the memory of the process.
import { signal } from "@preact/signals";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createDisplay, type Display } from "dotwire";
import { findPanel } from "dotwire/driver";
import { play, scenesFor, STEPS } from "../scenes/index.tsx";
import type { Scene } from "../scenes/scene.ts";
import { serve } from "./serve.ts";

export interface SoakRequest {
  readonly panel: string;
  readonly frames: number;
}

/** In bytes. The halves are those of the run, and the heap is what a full collection leaves, buffers included. */
export interface SoakResult {
  readonly peaks: readonly [firstHalf: number, secondHalf: number];
  readonly heaps: readonly [halfWay: number, end: number];
}

/** The clock's ticks between two scenes. Most of a device's frames are such small changes. */
const TICKS = 250;

function* tour(display: Display, scenes: readonly Scene[]): Generator<void> {
  const clock = scenes.find(({ name }) => name === "clock")!;
  const step = signal(0);
  for (;;) {
    for (const scene of scenes) {
      yield* play(scene, display, signal(0));
      for (let ticks = 0; ticks < TICKS; ticks += STEPS) yield* play(clock, display, step);
    }
  }
}

await serve(async ({ panel, frames }: SoakRequest): Promise<SoakResult> => {
  let written = 0;
  const fail = (error: unknown) => {
    console.error(error);
    process.exit(1);
  };
  const display = createDisplay({ panel, features: "all", transport: { write: () => void written++ }, onError: fail });
  const changes = tour(display, scenesFor(findPanel(panel).surface));
  const runUntil = async (count: number) => {
    let peak = 0;
    for (let turn = 0; written < count; turn++) {
      changes.next();
      await nextTurn();
      if (turn % 16 === 0) peak = Math.max(peak, process.memoryUsage.rss());
    }
    // Buffers are released by the collection after the one that finds them dead.
    for (let pass = 0; pass < 2; pass++) gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return { peak, heap: heapUsed + arrayBuffers };
  };
  const [first, second] = [await runUntil(frames / 2), await runUntil(frames)];
  await display.close();
  return { peaks: [first.peak, second.peak], heaps: [first.heap, second.heap] };
});
