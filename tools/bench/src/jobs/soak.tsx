// Keeps one display busy for a long time, and watches the memory of the process.
import { setImmediate as nextTurn } from "node:timers/promises";
import { VirtualClock } from "#core";
import { createDisplay, type Display } from "dotwire";
import { findPanel } from "dotwire/driver";
import { play, scenesFor } from "../scenes/index.tsx";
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

/** The scene that is shown between the others, and for how many frames. Most of a device's frames are such small changes. */
const HOME = { name: "progress", steps: 1000 };

function* tour(display: Display, clock: VirtualClock, scenes: readonly Scene[]): Generator<void> {
  const home = scenes.find(({ name }) => name === HOME.name)!;
  for (;;) {
    for (const scene of scenes) {
      yield* play(scene, display, clock);
      yield* play(home, display, clock, HOME.steps);
    }
  }
}

serve(async ({ panel, frames }: SoakRequest): Promise<SoakResult> => {
  let written = 0;
  const fail = (error: unknown) => {
    console.error(error);
    process.exit(1);
  };
  const clock = new VirtualClock();
  const transport = {
    write() {
      written++;
    },
  };
  const display = createDisplay({ panel, features: "all", transport, clock, onError: fail });
  const changes = tour(display, clock, scenesFor(findPanel(panel).surface));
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
