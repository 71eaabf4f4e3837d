// The oven's behaviour, as pure functions of plain data. It knows nothing of the display.
import { COLD, HEATING, LAG, LOSS, stepPlant, type Outputs, type Plant } from "./plant.ts";
import { AMBIENT, curveOf, durationOf, pointAt, type Corner, type Profile } from "./profile.ts";

export interface Run {
  /** As they were at the start, so that an edit does not disturb a board in the oven. */
  readonly curve: readonly Corner[];
  readonly liquidus: number;
  /** The temperature at each second so far. */
  readonly trace: readonly number[];
}

export interface Result {
  readonly number: number;
  readonly peak: number;
  /** Seconds above the liquidus. */
  readonly molten: number;
  readonly verdict: "Good" | "Cold" | "Long" | "Stopped";
}

export interface OvenState {
  readonly plant: Plant;
  readonly outputs: Outputs;
  readonly isRunning: boolean;
  /** The run under way, or else the last one. */
  readonly run?: Run;
  /** Newest first. */
  readonly results: readonly Result[];
}

export interface Tuning {
  /** How much of the error is corrected each second. */
  readonly gain: number;
  /** Whether the fan may cool the oven. */
  readonly hasFan: boolean;
}

const OFF: Outputs = { heater: 0, fan: 0 };
export const AT_REST: OvenState = { plant: COLD, outputs: OFF, isRunning: false, results: [] };

/** The seconds above the liquidus that make a sound joint. */
const MOLTEN = { least: 30, most: 120 };
const RESULTS_KEPT = 50;

export function start(state: OvenState, profile: Profile): OvenState {
  const run = { curve: curveOf(profile), liquidus: profile.liquidus, trace: [state.plant.temperature] };
  return { ...state, isRunning: true, run };
}

/** Switches the heater off and records the run. */
export function stop(state: OvenState): OvenState {
  const { run, results, isRunning } = state;
  if (!isRunning || !run) return state;
  const result = { number: (results[0]?.number ?? 0) + 1, ...judge(run) };
  return { ...state, isRunning: false, outputs: OFF, results: [result, ...results].slice(0, RESULTS_KEPT) };
}

export function elapsedOf(run: Run): number {
  return run.trace.length - 1;
}

export function moltenTimeOf({ trace, liquidus }: Run): number {
  return trace.filter((temperature) => temperature >= liquidus).length;
}

function judge(run: Run): Omit<Result, "number"> {
  const molten = moltenTimeOf(run);
  const quality = molten < MOLTEN.least ? "Cold" : molten > MOLTEN.most ? "Long" : "Good";
  return {
    peak: Math.max(...run.trace),
    molten,
    verdict: elapsedOf(run) < durationOf(run.curve) ? "Stopped" : quality,
  };
}

/** Whether anything would change with time. */
export function isAtRest({ isRunning, plant }: OvenState): boolean {
  return !isRunning && plant.temperature === AMBIENT;
}

/** The oven one second later. */
export function step(state: OvenState, tuning: Tuning): OvenState {
  const { run, isRunning } = state;
  if (!isRunning || !run) return coolDown(state, tuning);
  const outputs = control(run, state.plant.temperature, tuning);
  const plant = stepPlant(state.plant, outputs);
  const next = { ...state, plant, outputs, run: { ...run, trace: [...run.trace, plant.temperature] } };
  // Without the fan the oven lags behind the curve, and the board must not be moved while its solder is molten.
  const isDone = elapsedOf(next.run) >= durationOf(run.curve) && plant.temperature < run.liquidus;
  return isDone ? stop(next) : next;
}

function coolDown(state: OvenState, { hasFan }: Tuning): OvenState {
  const outputs = { heater: 0, fan: Number(hasFan) };
  const plant = stepPlant(state.plant, outputs);
  const isCold = plant.temperature < AMBIENT + 0.5 && plant.glow < 0.01;
  return isCold ? { ...state, plant: COLD, outputs: OFF } : { ...state, plant, outputs };
}

/** Feeds forward what the curve will need once the elements have followed, and corrects in proportion to the error. */
function control(run: Run, temperature: number, { gain, hasFan }: Tuning): Outputs {
  const targetIn = (seconds: number) => pointAt(run.curve, elapsedOf(run) + seconds).temperature;
  const slope = (targetIn(LAG + 2) - targetIn(2)) / LAG;
  const excess = Math.max(1, temperature - AMBIENT);
  const demand = slope + excess * LOSS.walls + gain * (targetIn(0) - temperature);
  const isCooling = pointAt(run.curve, elapsedOf(run)).phase === "Cool";
  const clamp = (value: number) => Math.max(0, Math.min(1, value));
  return {
    heater: isCooling ? 0 : clamp(demand / HEATING),
    fan: hasFan && isCooling ? clamp(-demand / (excess * LOSS.fan)) : 0,
  };
}
