import { useSignal, type ReadonlySignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { useActive } from "./scope.tsx";
import { useSession } from "./session.ts";

const FRAME_INTERVAL = 25;
/** Fewer steps than this look like a stutter, and a jump is better. */
const MIN_STEPS = 4;

/**
 * A signal that eases to `target` over `duration` milliseconds. Bind it to a prop to animate without rendering.
 * It jumps where the panel could not keep up: on character panels, smearing STN glass and slow buses.
 */
export function useAnimation(target: number, duration = 150): ReadonlySignal<number> {
  const { clock, panel } = useSession();
  const value = useSignal(target);
  const isSmooth =
    useActive() &&
    panel.kind === "pixels" &&
    panel.technology === "oled" &&
    Math.max(panel.frameTime, FRAME_INTERVAL) * MIN_STEPS <= duration;
  useLayoutEffect(() => {
    const from = value.peek();
    if (!isSmooth || from === target || !Number.isFinite(from - target)) {
      value.value = target;
      return undefined;
    }
    const start = clock.now();
    let cancel = clock.after(FRAME_INTERVAL, function step() {
      const remaining = Math.max(0, 1 - (clock.now() - start) / duration);
      value.value = target + (from - target) * remaining ** 2;
      if (remaining > 0) cancel = clock.after(FRAME_INTERVAL, step);
    });
    return () => cancel();
  }, [target, isSmooth]);
  return value;
}
