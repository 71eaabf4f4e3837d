import type { NativeCircle, NativeItem, NativeLine } from "#core";

export type NativeShape = NativeLine | NativeCircle;

export function isShape(item: NativeItem): item is NativeShape {
  return item.kind !== "text";
}

function keyOf(shape: NativeShape): string {
  return shape.kind === "line"
    ? `line ${shape.x0} ${shape.y0} ${shape.x1} ${shape.y1} ${shape.level}`
    : `circle ${shape.x} ${shape.y} ${shape.radius} ${shape.filled} ${shape.level}`;
}

/**
 * Sets the shapes of a frame against those on the glass. `inPlace` holds the places in `wanted` of those that are
 * there already, in an order that agrees with the frame's. `gone` holds the ones to erase.
 */
export function matchShapes(
  shown: readonly NativeShape[],
  wanted: readonly NativeItem[],
): { inPlace: Set<number>; gone: NativeShape[] } {
  const unclaimed = new Map<string, number[]>();
  shown.forEach((shape, depth) => {
    const key = keyOf(shape);
    unclaimed.set(key, [...(unclaimed.get(key) ?? []), depth]);
  });
  const inPlace = new Set<number>();
  let deepest = -1;
  wanted.forEach((item, index) => {
    const depth = isShape(item) ? unclaimed.get(keyOf(item))?.shift() : undefined;
    // One that must come out on top needs no erasing, only drawing again.
    if (depth === undefined || depth < deepest) return;
    deepest = depth;
    inPlace.add(index);
  });
  return { inPlace, gone: [...unclaimed.values()].flat().map((depth) => shown[depth]) };
}
