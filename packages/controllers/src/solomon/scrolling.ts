/** With fewer changed cells than this, a search for motion takes more time than it could save. */
export const WORTH_SCROLLING = 48;

/** How many likely start lines are looked at, besides the present one. */
export const SCROLLS_TRIED = 2;

/**
 * What a plan that moves the start line is counted as. The whole picture jumps until the parts that should have stayed
 * are drawn again, so the move has to save a fifth of the cost.
 */
export function scrolledCost(cost: number): number {
  return 1.25 * cost;
}
