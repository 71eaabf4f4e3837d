import { batch, signal } from "@preact/signals";
import { createContext, type RefObject } from "preact";
import { inTreeOrder, type ElementHandle } from "#renderer";

/** A component that can take the focus, known by the ref to its element. */
export type Focusable = RefObject<ElementHandle | null>;

/** What `useFocus` asks of the menu or group around it. */
export interface FocusOwner {
  /** Returns the function that takes the item out again. */
  add(item: Focusable): () => void;
  /** Subscribes to the answer when called in a computed signal. */
  hasFocus(item: Focusable): boolean;
  /** An item has moved, so order and scrolling need a new look. */
  outdate(): void;
}

export const FocusContext = createContext<FocusOwner | undefined>(undefined);

/** The focus among the items in one box. It stays with its component, and so with its key, wherever that moves. */
export class FocusRing implements FocusOwner {
  readonly container: Focusable = { current: null };
  readonly focused = signal<Focusable | undefined>(undefined);
  /** Counts changes, so that the owner knows when to call `settle`. */
  readonly revision = signal(0);
  readonly index = signal(0);
  readonly count = signal(0);
  readonly #items = new Set<Focusable>();

  constructor(index = 0) {
    this.index.value = index;
  }

  add(item: Focusable): () => void {
    this.#items.add(item);
    this.outdate();
    return () => {
      this.#items.delete(item);
      this.outdate();
    };
  }

  hasFocus(item: Focusable): boolean {
    return this.focused.value === item;
  }

  outdate(): void {
    this.revision.value = this.revision.peek() + 1;
  }

  /** Finds the focused item's index again. If it has gone, the item that took its place gets the focus. */
  settle(): void {
    this.move(0);
  }

  /** Returns whether the focus moved. */
  move(steps: number, wrap = false): boolean {
    const items = this.#ordered();
    const found = items.findIndex((item) => item === this.focused.peek());
    const from = found >= 0 ? found : this.index.peek();
    const to =
      wrap && items.length > 0
        ? (from + steps + items.length) % items.length
        : Math.max(0, Math.min(items.length - 1, from + steps));
    batch(() => {
      this.focused.value = items[to];
      this.count.value = items.length;
      if (items.length > 0) this.index.value = to;
    });
    return to !== from;
  }

  #ordered(): Focusable[] {
    const byElement = new Map<ElementHandle, Focusable>();
    for (const item of this.#items) if (item.current) byElement.set(item.current, item);
    const elements = this.container.current ? inTreeOrder(this.container.current, byElement.keys()) : [];
    return elements.flatMap((element) => byElement.get(element) ?? []);
  }
}
