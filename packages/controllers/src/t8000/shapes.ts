import { nativeBounds, overlaps, type NativeCircle, type NativeItem, type NativeLine } from "#core";

type NativeShape = NativeLine | NativeCircle;

export function isShape(item: NativeItem): item is NativeShape {
  return item.kind !== "text";
}

function keyOf(shape: NativeShape): string {
  return shape.kind === "line"
    ? `line ${shape.x0} ${shape.y0} ${shape.x1} ${shape.y1} ${shape.level}`
    : `circle ${shape.x} ${shape.y} ${shape.radius} ${shape.filled} ${shape.level}`;
}

/** Which texts a shape meets, and on which side of each it lies. */
function layeringOf(items: readonly NativeItem[], index: number): string {
  const box = nativeBounds(items[index]);
  const meets = (item: NativeItem) => item.kind === "text" && overlaps(nativeBounds(item), box);
  return items.flatMap((item, at) => (meets(item) ? [...Object.values(nativeBounds(item)), at < index] : [])).join();
}

/**
 * Sets the shapes of a frame against those on the glass. `inPlace` holds the places in `wanted` of those that are
 * there already, above and below the right things. `gone` holds the ones to erase.
 */
export function matchShapes(
  shown: readonly NativeItem[],
  wanted: readonly NativeItem[],
): { inPlace: Set<number>; gone: NativeItem[] } {
  const unclaimed = new Map<string, number[]>();
  shown.forEach((item, depth) => {
    if (!isShape(item)) return;
    const key = keyOf(item);
    if (!unclaimed.get(key)?.push(depth)) unclaimed.set(key, [depth]);
  });
  const inPlace = new Set<number>();
  const hasText = !wanted.every(isShape);
  let deepest = -1;
  wanted.forEach((item, index) => {
    const depth = isShape(item) ? unclaimed.get(keyOf(item))?.shift() : undefined;
    // One that has only changed its place in the order needs no erasing, only drawing again.
    if (depth === undefined || depth < deepest) return;
    if (hasText && layeringOf(shown, depth) !== layeringOf(wanted, index)) return;
    deepest = depth;
    inPlace.add(index);
  });
  return { inPlace, gone: [...unclaimed.values()].flat().map((depth) => shown[depth]) };
}
