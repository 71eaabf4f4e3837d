import { DotwireError } from "#core";

const MAX_DECIMALS = 12;

export interface NumberRules {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly decimals?: number;
  readonly wrap?: boolean;
}

function decimalsOf(value: number): number {
  let decimals = 0;
  while (
    Number.isFinite(value) &&
    decimals < MAX_DECIMALS &&
    Number(value.toFixed(decimals)) !== Number(value.toPrecision(15))
  )
    decimals++;
  return decimals;
}

/** Steps a number in whole units of its last decimal, so that 0.1 + 0.2 is 0.3. */
export class DecimalRange {
  readonly decimals: number;
  readonly stepCount: number;
  readonly #rules: NumberRules;
  readonly #scale: number;

  constructor(rules: NumberRules) {
    const { min, max, step, decimals = 0 } = (this.#rules = rules);
    if (!(step > 0 && step < Infinity)) throw new DotwireError(`A field's step is ${step}. Use a number above 0.`);
    if (!(min <= max)) throw new DotwireError(`A field's min (${min}) is above its max (${max}). Swap them.`);
    this.decimals = Math.max(decimals, ...[step, min, max].map(decimalsOf));
    this.#scale = 10 ** this.decimals;
    this.stepCount = (max - min) / step;
  }

  /** Moves by a number of steps. A wrapping range stops at its end once before it goes around. */
  step(value: number, steps: number): number {
    const { min, max, step, wrap } = this.#rules;
    if (wrap && Number.isFinite(this.stepCount) && (steps > 0 ? value >= max : value <= min))
      return steps > 0 ? min : max;
    return this.add(value, steps * Math.round(step * this.#scale));
  }

  /** Adds units of the last decimal, and clamps. */
  add(value: number, units: number): number {
    const sum = (Math.round((Number.isFinite(value) ? value : 0) * this.#scale) + units) / this.#scale;
    return Math.max(this.#rules.min, Math.min(this.#rules.max, sum)) + 0;
  }

  format(value: number): string {
    if (!Number.isFinite(value)) return "-";
    const text = value.toFixed(this.decimals);
    return Number(text) === 0 ? text.replace("-", "") : text;
  }
}
