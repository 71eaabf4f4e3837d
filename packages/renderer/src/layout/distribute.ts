export interface FlexItem {
  size: number;
  readonly min: number;
  readonly max: number;
  readonly grow: number;
  readonly shrink: number;
}

/**
 * Grows or shrinks items in place until they fill `room`, or can give no more.
 * Every boundary between items is rounded down, so shares never overlap and always add up.
 */
export function distribute(items: readonly FlexItem[], room: number): void {
  // A grower starts from nothing, so its minimum is no head start on its siblings.
  const isGrowing = items.reduce((sum, item) => sum + Math.max(item.size, item.min), 0) <= room;
  let open = items.filter((item) => (isGrowing ? item.grow : item.shrink * item.size) > 0);
  for (const item of items) if (!isGrowing || !(item.grow > 0)) item.size = Math.max(item.size, item.min);
  while (open.length > 0) {
    const spare = items.reduce((left, item) => left - item.size, room);
    const shares = share(
      spare,
      open.map((item) => (isGrowing ? item.grow : item.shrink * item.size)),
    );
    const wanted = open.map((item, i) => item.size + shares[i]);
    const allowed = open.map((item, i) => Math.max(item.min, Math.min(item.max, wanted[i])));
    const excess = allowed.reduce((sum, size, i) => sum + size - wanted[i], 0);
    // As in CSS, the items on the side that overshoots most are settled, and the rest share again.
    open = open.filter((item, i) => {
      const isSettled = excess === 0 || Math.sign(allowed[i] - wanted[i]) === Math.sign(excess);
      if (isSettled) item.size = allowed[i];
      return !isSettled;
    });
  }
}

/** Splits a whole number by weight. */
function share(total: number, weights: readonly number[]): number[] {
  const sum = weights.reduce((a, b) => a + b, 0);
  let weightSoFar = 0;
  let given = 0;
  return weights.map((weight) => {
    weightSoFar += weight;
    const part = (Math.floor((total * weightSoFar) / sum + 1e-9) || 0) - given;
    given += part;
    return part;
  });
}
