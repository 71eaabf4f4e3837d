/** What a solder paste asks of the oven. Temperatures are °C and times are seconds. */
export interface Profile {
  /** Where the alloy melts. */
  readonly liquidus: number;
  /** °C a second, up to the soak. */
  readonly ramp: number;
  readonly soakFrom: number;
  readonly soakTo: number;
  readonly soakTime: number;
  readonly peak: number;
  readonly peakTime: number;
}

/** Starting points. For real boards, take the figures from the paste's datasheet. */
export const PASTES = {
  SAC305: { liquidus: 217, ramp: 1.5, soakFrom: 150, soakTo: 190, soakTime: 80, peak: 245, peakTime: 20 },
  Sn63Pb: { liquidus: 183, ramp: 1.5, soakFrom: 120, soakTo: 160, soakTime: 80, peak: 215, peakTime: 20 },
  Sn42Bi: { liquidus: 138, ramp: 1, soakFrom: 90, soakTo: 120, soakTime: 70, peak: 170, peakTime: 20 },
} satisfies Record<string, Profile>;

export type Paste = keyof typeof PASTES;

export const AMBIENT = 24;
const RAMP_TO_PEAK = 1.2;
const COOLING = 2;
/** A run ends this far below the liquidus, where the joints have set. */
const SET_MARGIN = 70;

export type Phase = "Preheat" | "Soak" | "Reflow" | "Cool";

/** A corner of the curve, and the phase that ends there. */
export interface Corner {
  readonly time: number;
  readonly temperature: number;
  readonly phase: Phase;
}

export function curveOf({ liquidus, ramp, soakFrom, soakTo, soakTime, peak, peakTime }: Profile): Corner[] {
  const end = liquidus - SET_MARGIN;
  const legs: [Phase, number, number][] = [
    ["Preheat", 0, AMBIENT],
    ["Preheat", (soakFrom - AMBIENT) / ramp, soakFrom],
    ["Soak", soakTime, soakTo],
    ["Reflow", (peak - soakTo) / RAMP_TO_PEAK, peak],
    ["Reflow", peakTime, peak],
    ["Cool", (peak - end) / COOLING, end],
  ];
  let time = 0;
  return legs.map(([phase, duration, temperature]) => ({ phase, temperature, time: (time += duration) }));
}

export function durationOf(curve: readonly Corner[]): number {
  return curve[curve.length - 1].time;
}

/** The set point and the phase at a time. */
export function pointAt(curve: readonly Corner[], time: number): Corner {
  const next = curve.findIndex((corner) => corner.time > time);
  if (next <= 0) return curve[next === 0 ? 0 : curve.length - 1];
  const [from, to] = [curve[next - 1], curve[next]];
  const share = (time - from.time) / (to.time - from.time);
  return { time, phase: to.phase, temperature: from.temperature + share * (to.temperature - from.temperature) };
}
