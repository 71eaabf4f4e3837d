export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: readonly number[]): number => sum(values) / values.length;

export const geometricMean = (values: readonly number[]): number => Math.exp(mean(values.map(Math.log)));

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of each position over several rounds, which drops the rounds that the system interrupted there. */
export function medians(rounds: readonly (readonly number[])[]): number[] {
  return rounds[0].map((_, at) => median(rounds.map((round) => round[at])));
}
