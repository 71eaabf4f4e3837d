// The simulated oven. A real one replaces this file with a thermocouple and two relays.
import { AMBIENT } from "./profile.ts";

export interface Plant {
  /** In the chamber, in °C. */
  readonly temperature: number;
  /** How hot the elements are, from 0 to 1. */
  readonly glow: number;
}

/** What the controller drives, each from 0 to 1. */
export interface Outputs {
  readonly heater: number;
  readonly fan: number;
}

export const COLD: Plant = { temperature: AMBIENT, glow: 0 };

/** °C a second at full glow. */
export const HEATING = 2.8;
/** The share of the heat above ambient that is lost each second, through the walls and by the fan. */
export const LOSS = { walls: 0.004, fan: 0.02 };
/** Seconds that the elements take to follow their power. */
export const LAG = 6;

/** The oven one second later. */
export function stepPlant({ temperature, glow }: Plant, { heater, fan }: Outputs): Plant {
  return {
    temperature: temperature + glow * HEATING - (temperature - AMBIENT) * (LOSS.walls + fan * LOSS.fan),
    glow: glow + (heater - glow) / LAG,
  };
}
