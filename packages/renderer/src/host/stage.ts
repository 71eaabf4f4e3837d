import type { Rect, Surface } from "#core";
import type { Font } from "#fonts";
import { Layout } from "../layout/layout.ts";
import { Metrics } from "../layout/metrics.ts";
import { Damage } from "../paint/damage.ts";
import { misplaced } from "./misplaced.ts";
import { HostElement, HostString, type ElementKind, type TreeOwner } from "./nodes.ts";

/** Preact sees these names. The prefix keeps them apart from a stray `<canvas>` or SVG's `<text>`. */
export const hostName = (kind: ElementKind): string => `dotwire-${kind}`;

const KINDS = new Map((["box", "text", "image", "canvas"] as const).map((kind) => [hostName(kind), kind]));

const PAINT_ONLY = new Set(
  "color background inverse borderColor radius scrollX scrollY cursor priority alt stencil frame draw native".split(
    " ",
  ),
);

export interface StageEvents {
  /** Something needs layout or painting. */
  changed(): void;
  report(error: unknown): void;
}

/** Owns one display's host tree, and turns its changes into layout work and damage. */
export class Stage implements TreeOwner {
  readonly root: HostElement<"box">;
  /** The root's two children: the app, and what portals put over it. */
  readonly app: HostElement;
  readonly overlay: HostElement;
  readonly metrics: Metrics;
  readonly damage: Damage;
  readonly #layout: Layout;
  readonly #events: StageEvents;

  constructor(surface: Surface, font: Font, events: StageEvents) {
    this.#events = events;
    this.metrics = new Metrics(surface, font);
    this.root = new HostElement(this, "box");
    this.root.layout.box = this.metrics.screen;
    this.root.layout.isPlaced = true;
    this.damage = new Damage(this.root, this.metrics);
    this.damage.add(this.root);
    this.#layout = new Layout(this.root, this.metrics, this.damage);
    [this.app, this.overlay] = [this.#addLayer(), this.#addLayer()];
  }

  get unit(): TreeOwner["unit"] {
    return this.metrics.unit;
  }

  get needsLayout(): boolean {
    return this.#layout.isOutdated;
  }

  /** Brings the layout up to date, and tells the elements that moved. */
  layOut(): void {
    for (const element of this.#layout.update()) element.values.onLayout?.(element.bounds);
  }

  takeDamage(): Rect[] {
    return this.damage.take();
  }

  createElementNS(_namespace: unknown, name: string): HostElement {
    const kind = KINDS.get(name);
    if (!kind) throw misplaced.tag(name);
    return new HostElement(this, kind);
  }

  createTextNode(data: unknown): HostString {
    const node = new HostString(this);
    node.data = data;
    return node;
  }

  styleChanged(element: HostElement, names: readonly string[]): void {
    // A new element has nothing to outdate: its parent lays it out once it is attached.
    if (!element.parentNode || names.every((name) => name === "onLayout")) return;
    if (names.includes("draw")) element.forgetDrawing();
    if (names.includes("font")) element.visit((inner) => this.#restyle(inner));
    else if (names.some((name) => name !== "onLayout" && !PAINT_ONLY.has(name))) this.#restyle(element);
    this.repaint(element);
  }

  contentChanged(element: HostElement): void {
    element.layout.forgetContent();
    if (!element.parentNode && element !== this.root) return;
    this.#layout.outdate(element);
    if (element.is("text")) this.damage.add(element);
    this.#events.changed();
  }

  leaving(element: HostElement): void {
    this.damage.add(element);
    element.layout.isPlaced = false;
  }

  repaint(element: HostElement): void {
    this.damage.add(element);
    this.#events.changed();
  }

  report(error: unknown): void {
    this.#events.report(error);
  }

  #addLayer(): HostElement {
    const layer = new HostElement(this, "box");
    layer.values = { position: "absolute", width: "100%", height: "100%" };
    this.root.insertBefore(layer, null);
    return layer;
  }

  /** A parent reads its children's props as well as their sizes, so it is outdated with them. */
  #restyle(element: HostElement): void {
    element.layout.forgetContent();
    this.#layout.outdate(element);
    if (element.parentNode) this.#layout.outdate(element.parentNode);
  }
}
