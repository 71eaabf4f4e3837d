import { options } from "preact";
import { DotwireError } from "#core";

/** An effect that always sets state again would otherwise hang the process. */
const MAX_ROUNDS = 1000;

let queue: (() => void)[] = [];
let isDraining = false;
let onFailure: (error: unknown) => void = () => {};

function enqueue(task: () => void): void {
  if (queue.push(task) === 1 && !isDraining) queueMicrotask(() => settleComponents(onFailure));
}

/**
 * Sends Preact's renders and effects through one queue, so that they can be settled before a frame is painted.
 * Preact has one set of options per copy, so DOM components in the same bundle follow this schedule too.
 */
export function takeOverScheduling(report: (error: unknown) => void): void {
  options.debounceRendering = enqueue;
  options.requestAnimationFrame = enqueue;
  onFailure = report;
}

/** Runs every pending render and effect now. */
export function settleComponents(report: (error: unknown) => void): void {
  if (isDraining) return;
  isDraining = true;
  for (let round = 1; queue.length > 0; round++) {
    if (round % MAX_ROUNDS === 0)
      report(new DotwireError("An effect sets state every time it runs. Give it dependencies or a condition."));
    const tasks = queue;
    queue = [];
    for (const task of tasks) {
      try {
        task();
      } catch (error) {
        report(error);
      }
    }
  }
  isDraining = false;
}
