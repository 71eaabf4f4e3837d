/** One way to put some of the wrong items right: a bit for each item that it covers. */
export interface Option {
  readonly covers: number;
  readonly cost: number;
}

/** Tries every set of options, and returns the least cost of covering all of `count` items. */
export function cheapestCover(count: number, options: readonly Option[]): number {
  const least = new Map([[0, 0]]);
  const solve = (set: number): number => {
    const useful = least.has(set) ? [] : options.filter(({ covers }) => covers & set & -set);
    const cost = least.get(set) ?? Math.min(...useful.map(({ covers, cost }) => cost + solve(set & ~covers)));
    least.set(set, cost);
    return cost;
  };
  return solve(2 ** count - 1);
}

/** A bit for each item that passes a test. */
export function bitsOf<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.reduce((set, item, index) => (test(item) ? set | (1 << index) : set), 0);
}
