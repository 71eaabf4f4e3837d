import type { KeyEvent } from "#core";

/** A part of the tree that can be cut off from keys. */
export interface KeyArea {
  readonly parent: KeyArea | undefined;
  /** Higher for an area or listener that came later. */
  readonly rank: number;
}

export interface KeyListener extends KeyArea {
  readonly capture: boolean;
  handle(event: KeyEvent): boolean;
}

/**
 * Offers each key to the capturing listeners, oldest first, and then to the others, newest first.
 * Parents render before their children, so the innermost component has the first say.
 */
export class KeyRouter {
  readonly listeners = new Set<KeyListener>();
  /** Only the listeners inside the newest of these get keys, apart from capturing ones. */
  readonly modals = new Set<KeyArea>();
  #rank = 0;

  nextRank(): number {
    return ++this.#rank;
  }

  dispatch(event: KeyEvent): boolean {
    const oldestFirst = [...this.listeners].sort((a, b) => a.rank - b.rank);
    if (oldestFirst.some((listener) => listener.capture && listener.handle(event))) return true;
    const modal = [...this.modals].sort((a, b) => a.rank - b.rank).at(-1);
    return oldestFirst
      .reverse()
      .some((listener) => !listener.capture && isInside(listener, modal) && listener.handle(event));
  }
}

function isInside(area: KeyArea | undefined, modal: KeyArea | undefined): boolean {
  while (area && area !== modal) area = area.parent;
  return area === modal;
}
