import { sameRect, type Rect } from "#core";
import type { HostElement } from "../host/nodes.ts";
import type { Damage } from "../paint/damage.ts";
import { flowChildren, placeAbsolute, placeFlow } from "./flex.ts";
import { Measurer } from "./measure.ts";
import type { Metrics } from "./metrics.ts";

/**
 * Keeps a tree laid out. A change climbs only as long as it alters an answer that a parent was given;
 * from there, placing goes down again only into children whose size or content changed.
 */
export class Layout {
  readonly #root: HostElement;
  readonly #metrics: Metrics;
  readonly #measurer: Measurer;
  readonly #damage: Damage;
  #outdated = new Set<HostElement>();
  #moved = new Set<HostElement>();

  constructor(root: HostElement, metrics: Metrics, damage: Damage) {
    this.#root = root;
    this.#metrics = metrics;
    this.#measurer = new Measurer(metrics);
    this.#damage = damage;
  }

  get isOutdated(): boolean {
    return this.#outdated.size > 0;
  }

  outdate(element: HostElement): void {
    this.#outdated.add(element);
  }

  /** Returns the elements with an `onLayout` whose boxes changed, or that lie in one that did. */
  update(): HostElement[] {
    const levels = this.#takeOutdatedByDepth();
    this.#moved = new Set();
    try {
      for (let depth = levels.length - 1; depth >= 0; depth--) {
        for (const element of levels[depth] ?? []) {
          element.layout.isArranged = false;
          if (!this.#measurer.answersHold(element) && element.parentNode)
            (levels[depth - 1] ??= new Set()).add(element.parentNode);
        }
      }
      for (const level of levels)
        for (const element of level ?? []) if (element.layout.isPlaced) this.#arrange(element);
    } catch (error) {
      // Half-done work would be taken for done.
      this.#root.visit(({ layout }) => {
        layout.forgetAnswers();
        layout.forgetContent();
      });
      this.outdate(this.#root);
      this.#damage.add(this.#root);
      throw error;
    }
    return listenersWithin(this.#moved);
  }

  #takeOutdatedByDepth(): (Set<HostElement> | undefined)[] {
    const levels: (Set<HostElement> | undefined)[] = [];
    for (const element of this.#outdated) {
      let depth = 0;
      let top = element;
      for (; top.parentNode; top = top.parentNode) depth++;
      if (top === this.#root) (levels[depth] ??= new Set()).add(element);
    }
    this.#outdated = new Set();
    return levels;
  }

  #arrange(element: HostElement): void {
    const { layout } = element;
    if (layout.isArranged) return;
    layout.isArranged = true;
    if (element.is("text")) layout.lines = this.#measurer.lines(element, layout.box.width, layout.box.height);
    else if (element.is("box")) this.#arrangeChildren(element);
  }

  #arrangeChildren(box: HostElement<"box">): void {
    const { width, height } = box.layout.box;
    const { left, top, right, bottom } = this.#metrics.insetsOf(box);
    const flow = flowChildren(box);
    placeFlow(this.#measurer, box, flow, Math.max(0, width - left - right), Math.max(0, height - top - bottom)).forEach(
      (rect, i) => this.#place(flow[i], rect, left, top),
    );
    const border = this.#metrics.borderOf(box);
    const area = { width: width - 2 * border, height: height - 2 * border };
    for (const child of box.elements()) {
      if (child.values.hidden) child.layout.isPlaced = false;
      else if (child.values.position === "absolute")
        this.#place(child, placeAbsolute(this.#measurer, child, area), border, border);
    }
  }

  #place(element: HostElement, { x, y, width, height }: Rect, left: number, top: number): void {
    const { layout } = element;
    const box = { x: x + left, y: y + top, width, height };
    if (!layout.isPlaced || !sameRect(box, layout.box)) {
      this.#damage.add(element);
      if (width !== layout.box.width || height !== layout.box.height) {
        layout.isArranged = false;
        element.forgetDrawing();
      }
      layout.box = box;
      layout.isPlaced = true;
      this.#damage.add(element);
      this.#moved.add(element);
    }
    this.#arrange(element);
  }
}

/** Empties `moved`. A parent comes before its children there, so each element is visited once. */
function listenersWithin(moved: Set<HostElement>): HostElement[] {
  const listeners: HostElement[] = [];
  const collect = (element: HostElement) => {
    moved.delete(element);
    if (!element.layout.isPlaced) return;
    if (element.values.onLayout) listeners.push(element);
    if (element.is("box")) for (const child of element.elements()) collect(child);
  };
  for (const element of moved) collect(element);
  return listeners;
}
