import { valueOf, type MaybeSignal } from "#renderer";
import type { PlacementProps } from "../fitted.tsx";

/** What every chart takes. */
export interface ChartProps extends PlacementProps {
  /** An array or a typed array. An entry that is not a finite number leaves a gap. */
  values: MaybeSignal<ArrayLike<number>>;
  /** The value at the bottom. Default: it follows the data. */
  min?: MaybeSignal<number>;
  /** The value at the top. Default: it follows the data. */
  max?: MaybeSignal<number>;
}

export interface Scale {
  readonly min: number;
  readonly max: number;
}

type Bounds = Pick<ChartProps, "min" | "max">;

/** The bounds that were given, and the data's for the others. It is never empty, so flat data has a place too. */
export function scaleOf(series: readonly ArrayLike<number>[], bounds: Bounds): Scale {
  let [low, high] = [Infinity, -Infinity];
  for (const values of series) {
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i])) continue;
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
  }
  if (low > high) low = high = 0;
  const [min, max] = [given(bounds.min), given(bounds.max)];
  if (min !== undefined && max !== undefined && min !== max) return { min, max };
  if (min !== undefined) return { min, max: high > min ? high : min + marginFor(min) };
  if (max !== undefined) return { min: low < max ? low : max - marginFor(max), max };
  if (low < high) return { min: low, max: high };
  return low === 0 ? { min: 0, max: 1 } : { min: low - marginFor(low), max: high + marginFor(high) };
}

/** As `scaleOf`, widened to round numbers, so that an axis reads well and seldom changes. */
export function roundScaleOf(series: readonly ArrayLike<number>[], bounds: Bounds): Scale {
  const { min, max } = scaleOf(series, bounds);
  const quarter = max / 4 - min / 4;
  const decade = 10 ** Math.floor(Math.log10(quarter));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= quarter) ?? 10);
  const outward = (value: number, round: (steps: number) => number) => {
    const rounded = Number((round(Number((value / step).toPrecision(15))) * step).toPrecision(15));
    return Number.isFinite(rounded) ? rounded : value;
  };
  return {
    min: min === given(bounds.min) ? min : outward(min, Math.floor),
    max: max === given(bounds.max) ? max : outward(max, Math.ceil),
  };
}

function given(bound: MaybeSignal<number> | undefined): number | undefined {
  const value = valueOf(bound);
  return Number.isFinite(value) ? value : undefined;
}

function marginFor(value: number): number {
  return Math.max(1, Math.abs(value) / 1000);
}
