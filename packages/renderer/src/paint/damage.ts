import { contains, intersect, isEmpty, overlaps, union, type Rect } from "#core";
import type { HostElement } from "../host/nodes.ts";
import type { Metrics } from "../layout/metrics.ts";

/** Each area costs a walk of the tree, so beyond this many one large area is cheaper. */
const MAX_AREAS = 8;

/**
 * The parts of the screen to paint again. Every element clips its children, so its box bounds all that it can change;
 * and if an ancestor has moved or scrolled meanwhile, the ancestor's own damage covers the difference.
 */
export class Damage {
  readonly #root: HostElement;
  readonly #metrics: Metrics;
  #areas: Rect[] = [];

  constructor(root: HostElement, metrics: Metrics) {
    this.#root = root;
    this.#metrics = metrics;
  }

  add(element: HostElement): void {
    let area = this.#visibleArea(element);
    if (!area || this.#areas.some((known) => area && contains(known, area))) return;
    const apart: Rect[] = [];
    for (const known of this.#areas) {
      if (overlaps(known, area) || this.#areas.length >= MAX_AREAS) area = union(known, area);
      else apart.push(known);
    }
    this.#areas = [...apart, area];
  }

  take(): Rect[] {
    const areas = this.#areas;
    this.#areas = [];
    return areas;
  }

  #visibleArea(element: HostElement): Rect | undefined {
    let area = element.layout.box;
    let at = element;
    for (; at.layout.isPlaced && at.parentNode; at = at.parentNode) {
      const parent = at.parentNode;
      const x = area.x + parent.layout.box.x - this.#metrics.scrollOf(parent, "width");
      const y = area.y + parent.layout.box.y - this.#metrics.scrollOf(parent, "height");
      area = intersect({ x, y, width: area.width, height: area.height }, parent.layout.box);
      if (isEmpty(area)) return undefined;
    }
    return at === this.#root ? area : undefined;
  }
}
