import type { ElementHandle } from "../props.ts";
import { HostElement } from "./nodes.ts";

/** Those of `elements` that lie inside `container`, in the order in which they stand there. */
export function inTreeOrder(container: ElementHandle, elements: Iterable<ElementHandle>): ElementHandle[] {
  const wanted = new Set(elements);
  const found: ElementHandle[] = [];
  if (container instanceof HostElement)
    container.visit((element) => {
      if (wanted.has(element)) found.push(element);
    });
  return found;
}

/** How many pixels an element's corner lies from that of an enclosing one, before any scrolling. */
export function offsetWithin(container: ElementHandle, element: ElementHandle): { x: number; y: number } {
  const offset = { x: 0, y: 0 };
  for (let at: ElementHandle | null = element; at instanceof HostElement && at !== container; at = at.parentNode) {
    offset.x += at.bounds.x;
    offset.y += at.bounds.y;
  }
  return offset;
}
