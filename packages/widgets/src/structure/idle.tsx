import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Scope, useControls, useKeys, useTimeout } from "#renderer";
import { IdleContext, type IdleState } from "./idle-context.ts";

/** Times are milliseconds since the last key. A step without a time never happens. */
export interface IdleProps {
  /** Cancels edits and closes menus and screens, unless one asks to stay. */
  homeAfter?: number;
  dimAfter?: number;
  blankAfter?: number;
  /** The contrast and backlight while dimmed, from 0 to 1. Default 0.1. */
  dimTo?: number;
  children?: ComponentChildren;
}

/** Returns home, dims and blanks when nobody presses a key. The key that wakes the panel does nothing else. */
export function Idle({ homeAfter, dimAfter, blankAfter, dimTo = 0.1, children }: IdleProps): VNode {
  const [activity, setActivity] = useState(0);
  const [isDim, setDim] = useState(false);
  const [isBlank, setBlank] = useState(false);
  const [idle] = useState<IdleState>(() => ({
    homeListeners: new Set(),
    holds: new Set(),
    wake() {
      setActivity((count) => count + 1);
      setDim(false);
      setBlank(false);
    },
  }));
  const goHome = () => {
    if (idle.holds.size === 0) for (const listener of idle.homeListeners) listener();
  };
  useTimeout(goHome, homeAfter ?? null, activity);
  useTimeout(() => setDim(true), dimAfter ?? null, activity);
  useTimeout(() => setBlank(true), blankAfter ?? null, activity);
  useControls({ ...(isDim && { contrast: dimTo, backlight: dimTo }), ...(isBlank && { power: false }) });

  const isWakingKeyDown = useRef(false);
  useKeys(
    ({ repeat }) => {
      idle.wake();
      isWakingKeyDown.current = isDim || isBlank || (isWakingKeyDown.current && repeat === true);
      return isWakingKeyDown.current;
    },
    { capture: true },
  );
  return (
    <IdleContext value={idle}>
      <Scope active={!isBlank}>{children}</Scope>
    </IdleContext>
  );
}
