import { createContext } from "preact";
import { useContext, useLayoutEffect } from "preact/hooks";
import { useLatest } from "#renderer";

export interface IdleState {
  readonly homeListeners: Set<() => void>;
  /** While it is not empty, the app does not return home. */
  readonly holds: Set<object>;
  wake(): void;
}

export const IdleContext = createContext<IdleState | undefined>(undefined);

/** Calls back when an enclosing `Idle` returns home. */
export function useReturnHome(callback: () => void): void {
  const idle = useContext(IdleContext);
  const latest = useLatest(callback);
  useLayoutEffect(() => {
    const listener = () => latest.current();
    idle?.homeListeners.add(listener);
    return () => void idle?.homeListeners.delete(listener);
  }, [idle]);
}

/** Keeps an enclosing `Idle` from returning home while the component is mounted and `stay` is true. */
export function useStay(stay = true): void {
  const idle = useContext(IdleContext);
  useLayoutEffect(() => {
    const hold = {};
    if (stay) idle?.holds.add(hold);
    return () => void idle?.holds.delete(hold);
  }, [idle, stay]);
}
