import { syncBuiltinESMExports } from "node:module";
import { setTimeout as wait } from "node:timers/promises";

/** How a scripted run lets time go by. */
export interface Time {
  pass(milliseconds: number): Promise<void>;
  /** Waits for work that may itself be waiting for a timer, as a module with a top-level `await` may. */
  finish<T>(work: Promise<T>): Promise<T>;
}

export const realTime: Time = { pass: (milliseconds) => wait(milliseconds), finish: (work) => work };

/** Real milliseconds that each step gives the app's file operations to finish. */
const IO_PATIENCE = 1000;

/** Replaces the process's timers and clocks, so that an app's own `setInterval` and `Date` follow the script too. */
export async function startVirtualTime(): Promise<Time> {
  const { default: timers } = await import("@sinonjs/fake-timers");
  const realTimeout = setTimeout;
  const pause = (milliseconds: number) => new Promise<void>((resolve) => realTimeout(resolve, milliseconds));
  const clock = timers.install({
    now: Date.now(),
    toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date", "performance"],
    shouldClearNativeTimers: true,
  });
  // Node stretches an interval to at least 1 ms. The fake one does not, and time would stand still.
  globalThis.setInterval = new Proxy(setInterval, {
    apply: (start, _, [run, delay, ...rest]) => start(run, delay >= 1 ? delay : 1, ...rest),
  });
  syncBuiltinESMExports();

  // Virtual time would outrun any real read, and the screen would then depend on the speed of the disk.
  const finishFileWork = async () => {
    const isBusy = () => process.getActiveResourcesInfo().some((kind) => /^(FSReq|CloseReq)/.test(kind));
    for (let waited = 0; isBusy() && waited < IO_PATIENCE; waited++) await pause(1);
  };
  return {
    async pass(milliseconds) {
      await clock.tickAsync(0);
      await finishFileWork();
      await clock.tickAsync(milliseconds);
      await finishFileWork();
    },
    async finish(work) {
      const done = work.then(() => true);
      while (!(await Promise.race([done, pause(20)]))) await clock.nextAsync();
      return work;
    },
  };
}
