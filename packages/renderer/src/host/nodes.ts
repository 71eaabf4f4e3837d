import { effect, Signal } from "@preact/signals";
import type { Rect } from "#core";
import type { BoxStyle, CanvasStyle, ElementHandle, ImageStyle, TextStyle } from "../props.ts";
import type { Drawing } from "../paint/drawing.ts";
import { LayoutState } from "../layout/state.ts";
import { checkProp } from "./check-props.ts";
import { misplaced } from "./misplaced.ts";

interface StyleOf {
  box: BoxStyle;
  text: TextStyle;
  image: ImageStyle;
  canvas: CanvasStyle;
}

export type ElementKind = keyof StyleOf;

/** What the tree tells its owner. It doubles as the `ownerDocument` through which Preact makes nodes. */
export interface TreeOwner {
  /** The pixels in one layout unit: 1x1, or a cell. */
  readonly unit: { readonly width: number; readonly height: number };
  createElementNS(namespace: unknown, name: string): HostElement;
  createTextNode(data: unknown): HostString;
  styleChanged(element: HostElement, names: readonly string[]): void;
  contentChanged(element: HostElement): void;
  /** The element is about to leave its place. */
  leaving(element: HostElement): void;
  report(error: unknown): void;
}

/** The few members of a DOM node that Preact uses. */
abstract class HostNode {
  readonly ownerDocument: TreeOwner;
  parentNode: HostElement | null = null;
  nextSibling: HostChild | null = null;
  previousSibling: HostChild | null = null;

  constructor(owner: TreeOwner) {
    this.ownerDocument = owner;
  }
}

export type HostChild = HostElement | HostString;

export class HostString extends HostNode {
  readonly nodeType = 3;
  #data = "";

  get data(): string {
    return this.#data;
  }

  set data(value: unknown) {
    const text = String(value);
    if (text === this.#data) return;
    this.#data = text;
    if (this.parentNode) this.ownerDocument.contentChanged(this.parentNode);
  }

  remove(): void {
    this.parentNode?.removeChild(this);
  }
}

export class HostElement<Kind extends ElementKind = ElementKind> extends HostNode implements ElementHandle {
  readonly nodeType = 1;
  readonly kind: Kind;
  readonly layout = new LayoutState();
  firstChild: HostChild | null = null;
  lastChild: HostChild | null = null;
  /** The props, with every signal replaced by its value. */
  values = {} as StyleOf[Kind];
  /** A canvas's recorded shapes, until they are outdated. */
  drawing: Drawing | undefined;
  #unbind: (() => void) | undefined;

  constructor(owner: TreeOwner, kind: Kind) {
    super(owner);
    this.kind = kind;
  }

  is<Wanted extends ElementKind>(kind: Wanted): this is HostElement<Wanted> {
    return (this.kind as ElementKind) === kind;
  }

  get bounds(): Rect {
    const { x, y, width, height } = this.layout.box;
    const { unit } = this.ownerDocument;
    return { x: x * unit.width, y: y * unit.height, width: width * unit.width, height: height * unit.height };
  }

  /** All props arrive as one, because Preact would drop functions and `false`, and take `on...` for events. */
  set bound(props: Record<string, unknown>) {
    this.#unbind?.();
    this.#unbind = undefined;
    const hasSignals = Object.values(props).some((value) => value instanceof Signal);
    const update = () => {
      // Preact swallows what a setter throws, so errors go to the owner.
      try {
        this.#apply(hasSignals ? currentValues(props) : props);
      } catch (error) {
        this.ownerDocument.report(error);
      }
    };
    if (hasSignals) this.#unbind = effect(update);
    else update();
  }

  #apply(values: Record<string, unknown>): void {
    const old = this.values as Record<string, unknown>;
    const changed = Object.keys(values).filter((name) => !Object.is(values[name], old[name]));
    for (const name of changed) checkProp(name, values[name], this.kind === "text");
    for (const name in old) if (!(name in values)) changed.push(name);
    this.values = values as unknown as StyleOf[Kind];
    if (changed.length > 0) this.ownerDocument.styleChanged(this, changed);
  }

  insertBefore(child: HostChild, before: HostChild | null | undefined): HostChild {
    if (child === before) return child;
    child.parentNode?.removeChild(child);
    const previous = before ? before.previousSibling : this.lastChild;
    child.parentNode = this;
    this.#link(previous, child);
    this.#link(child, before ?? null);
    this.ownerDocument.contentChanged(this);
    return child;
  }

  removeChild(child: HostChild): void {
    if (child instanceof HostElement) this.ownerDocument.leaving(child);
    this.#link(child.previousSibling, child.nextSibling);
    child.parentNode = child.previousSibling = child.nextSibling = null;
    this.ownerDocument.contentChanged(this);
  }

  #link(left: HostChild | null, right: HostChild | null): void {
    if (left) left.nextSibling = right;
    else this.firstChild = right;
    if (right) right.previousSibling = left;
    else this.lastChild = left;
  }

  /** Preact calls this on the top of a removed subtree only. */
  remove(): void {
    this.parentNode?.removeChild(this);
    this.visit((element) => {
      element.#unbind?.();
      element.forgetDrawing();
    });
  }

  forgetDrawing(): void {
    this.drawing?.dispose();
    this.drawing = undefined;
  }

  /** Calls back for this element and all below it. */
  visit(callback: (element: HostElement) => void): void {
    callback(this);
    for (let child = this.firstChild; child; child = child.nextSibling)
      if (child instanceof HostElement) child.visit(callback);
  }

  /** The children of a box. */
  elements(): HostElement[] {
    const elements: HostElement[] = [];
    for (let child = this.firstChild; child; child = child.nextSibling) {
      if (child instanceof HostElement) elements.push(child);
      else if (child.data.trim()) throw misplaced.text(child.data);
    }
    return elements;
  }

  /** The content of a text. */
  text(): string {
    let text = "";
    for (let child = this.firstChild; child; child = child.nextSibling) {
      if (child instanceof HostElement) throw misplaced.element();
      text += child.data;
    }
    return text;
  }
}

function currentValues(props: Record<string, unknown>): Record<string, unknown> {
  const values = { ...props };
  for (const name in props) if (props[name] instanceof Signal) values[name] = props[name].value;
  return values;
}
