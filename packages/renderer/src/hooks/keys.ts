import { useContext, useLayoutEffect, useMemo } from "preact/hooks";
import { KEYS, oneOf, type Key, type KeyEvent } from "#core";
import { useLatest } from "./latest.ts";
import { ScopeContext } from "./scope.tsx";
import { useSession } from "./session.ts";

/** Takes a key, unless it returns `false` to pass the key on. */
export type KeyHandler = (event: KeyEvent) => unknown;

export interface KeyOptions {
  /** Default `true`. */
  active?: boolean;
  /** Sees every key before the components inside it, also while a dialog is open. */
  capture?: boolean;
}

/** Handles keys: all with one function, or some by name. The component that came last, or lies deepest, is asked first. */
export function useKeys(
  handlers: KeyHandler | Partial<Record<Key, KeyHandler>>,
  { active = true, capture = false }: KeyOptions = {},
): void {
  if (typeof handlers !== "function") for (const name in handlers) oneOf("key", name, KEYS);
  const { keys, guard } = useSession();
  const { area, isActive } = useContext(ScopeContext);
  const latest = useLatest(handlers);
  const rank = useMemo(() => keys.nextRank(), [keys]);
  useLayoutEffect(() => {
    const handle = (event: KeyEvent) => {
      const handler = typeof latest.current === "function" ? latest.current : latest.current[event.key];
      let result: unknown;
      guard(() => (result = handler ? handler(event) : false));
      return result !== false;
    };
    const listener = { parent: area, rank, capture, handle };
    if (active && isActive) keys.listeners.add(listener);
    return () => void keys.listeners.delete(listener);
  }, [active, isActive, capture, area]);
}
