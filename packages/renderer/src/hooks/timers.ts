import { useLayoutEffect } from "preact/hooks";
import { DotwireError } from "#core";
import { useLatest } from "./latest.ts";
import { useActive } from "./scope.tsx";
import { useSession } from "./session.ts";

function checkOrder(hook: string, callback: unknown): void {
  if (typeof callback !== "function")
    throw new DotwireError(`${hook} takes a function first: ${hook}(() => ..., 1000).`);
}

/** Calls back every so many milliseconds, without drift, for as long as the component is mounted. `null` pauses. */
export function useInterval(callback: () => unknown, milliseconds: number | null): void {
  checkOrder("useInterval", callback);
  const { clock, guard } = useSession();
  const latest = useLatest(callback);
  useLayoutEffect(() => {
    if (milliseconds === null) return undefined;
    const period = milliseconds >= 1 ? milliseconds : 1;
    let due = clock.now() + period;
    let cancel = clock.after(period, function tick() {
      // Ticks that a busy process missed are dropped, not made up in a burst.
      due += period * Math.max(1, Math.ceil((clock.now() - due) / period));
      cancel = clock.after(due - clock.now(), tick);
      guard(latest.current);
    });
    return () => cancel();
  }, [milliseconds]);
}

/**
 * Calls back once after a delay, which starts again whenever it or `restartOn` changes. `null` cancels.
 * It is meant for what the user sees, so it waits while the component is not in use.
 */
export function useTimeout(callback: () => unknown, milliseconds: number | null, restartOn?: unknown): void {
  checkOrder("useTimeout", callback);
  const { clock, guard } = useSession();
  const latest = useLatest(callback);
  const delay = useActive() ? milliseconds : null;
  useLayoutEffect(
    () => (delay === null ? undefined : clock.after(delay, () => guard(latest.current))),
    [delay, restartOn],
  );
}
