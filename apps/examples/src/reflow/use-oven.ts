import { useComputed, type ReadonlySignal, type Signal } from "@preact/signals";
import { useInterval, useToast } from "dotwire";
import { useMemo } from "preact/hooks";
import { minutesAndSeconds } from "../shared/format.ts";
import { useKept } from "../shared/use-kept.ts";
import { AT_REST, elapsedOf, isAtRest, start, step, stop, type OvenState } from "./controller.ts";
import { PASTES, pointAt, type Paste, type Profile } from "./profile.ts";

/** The oven as the screens see it. */
export interface Oven {
  readonly state: ReadonlySignal<OvenState>;
  readonly paste: Signal<Paste>;
  readonly profile: Signal<Profile>;
  readonly hasFan: Signal<boolean>;
  readonly gain: Signal<number>;
  /** Simulated seconds in a real one. */
  readonly speed: Signal<number>;
  readonly isRunning: ReadonlySignal<boolean>;
  /** In whole °C. */
  readonly temperature: ReadonlySignal<number>;
  /** The phase during a run, and otherwise `Ready` or `Cooling`. */
  readonly activity: ReadonlySignal<string>;
  /** The set point, as `150°C`, or `off`. */
  readonly target: ReadonlySignal<string>;
  /** Into the run, as `1:05`. */
  readonly time: ReadonlySignal<string>;
  readonly start: () => void;
  readonly stop: () => void;
}

/** Below this many °C the door may be opened. */
const SAFE_TO_TOUCH = 50;

export function useOven(): Oven {
  const toast = useToast();
  const state = useKept("oven", AT_REST);
  const settings = {
    paste: useKept<Paste>("paste", "SAC305"),
    profile: useKept<Profile>("profile", PASTES.SAC305),
    hasFan: useKept("fan", true),
    gain: useKept("gain", 0.15),
    speed: useKept("speed", 5),
  };
  const readings = {
    isRunning: useComputed(() => state.value.isRunning),
    temperature: useComputed(() => Math.round(state.value.plant.temperature)),
    activity: useComputed(() => activityOf(state.value)),
    target: useComputed(() => targetOf(state.value)),
    time: useComputed(() => minutesAndSeconds(state.value.run ? elapsedOf(state.value.run) : 0)),
  };

  const tick = () => {
    const before = state.value;
    const tuning = { gain: settings.gain.value, hasFan: settings.hasFan.value };
    let after = before;
    for (let i = 0; i < settings.speed.value; i++) after = step(after, tuning);
    state.value = after;
    if (!before.isRunning || after.isRunning) return;
    const { verdict } = after.results[0];
    toast(`Done: ${verdict.toLowerCase()}`, {
      icon: verdict === "Good" ? "check" : "warning",
      priority: 1,
      duration: 4000,
    });
  };
  // A cold oven runs no timer, so the bus is silent.
  useInterval(tick, useComputed(() => isAtRest(state.value)).value ? null : 1000);

  return useMemo(
    () => ({
      state,
      ...settings,
      ...readings,
      start: () => void (state.value = start(state.value, settings.profile.value)),
      stop: () => void (state.value = stop(state.value)),
    }),
    [],
  );
}

function targetOf({ isRunning, run }: OvenState): string {
  return isRunning && run ? `${Math.round(pointAt(run.curve, elapsedOf(run)).temperature)}°C` : "off";
}

function activityOf({ isRunning, run, plant }: OvenState): string {
  if (isRunning && run) return pointAt(run.curve, elapsedOf(run)).phase;
  return plant.temperature < SAFE_TO_TOUCH ? "Ready" : "Cooling";
}
