import { contains, intersect, isEmpty, type Rect } from "#core";
import type { HostElement } from "../host/nodes.ts";
import type { Stage } from "../host/stage.ts";

/** Where each visible element lies on the screen, parents first, in layout units. What a fill covers is left out. */
export function layoutBoxes({ root, metrics }: Stage): Rect[] {
  let boxes: Rect[] = [];
  const collect = (element: HostElement, left: number, top: number, clip: Rect): void => {
    const { x, y, width, height } = element.layout.box;
    const visible = intersect({ x: left + x, y: top + y, width, height }, clip);
    if (!element.layout.isPlaced || isEmpty(visible)) return;
    if (element.values.background !== undefined || element.values.inverse)
      boxes = boxes.filter((earlier) => !contains(visible, earlier));
    boxes.push(visible);
    const [innerLeft, innerTop] = [
      left + x - metrics.scrollOf(element, "width"),
      top + y - metrics.scrollOf(element, "height"),
    ];
    if (element.is("box")) for (const child of element.elements()) collect(child, innerLeft, innerTop, visible);
  };
  collect(root, 0, 0, metrics.screen);
  return boxes;
}
