import { createContext, type ComponentChildren, type VNode } from "preact";
import { useContext, useLayoutEffect, useMemo } from "preact/hooks";
import type { KeyArea } from "./key-router.ts";
import { useSession } from "./session.ts";

export const ScopeContext = createContext<{ area: KeyArea | undefined; isActive: boolean }>({
  area: undefined,
  isActive: true,
});

export interface ScopeProps {
  /** While `false`, nothing inside gets keys, and its animations rest. Default `true`. */
  active?: boolean;
  /** Keeps all keys from the rest of the app, as a dialog does. */
  modal?: boolean;
  children?: ComponentChildren;
}

/** Decides whether a part of the tree is in use. */
export function Scope({ active = true, modal = false, children }: ScopeProps): VNode {
  const { keys } = useSession();
  const outer = useContext(ScopeContext);
  const isActive = active && outer.isActive;
  const area = useMemo(() => ({ parent: outer.area, rank: keys.nextRank() }), [outer.area, modal]);
  useLayoutEffect(() => {
    if (modal && isActive) keys.modals.add(area);
    return () => void keys.modals.delete(area);
  }, [area, isActive]);
  return <ScopeContext value={useMemo(() => ({ area, isActive }), [area, isActive])}>{children}</ScopeContext>;
}

/** Whether the component is in use: not on a covered screen, a closed tab or a blanked panel. */
export function useActive(): boolean {
  return useContext(ScopeContext).isActive;
}
