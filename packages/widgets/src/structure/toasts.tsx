import { createContext, type ComponentChildren, type VNode } from "preact";
import { useCallback, useContext, useState } from "preact/hooks";
import { DotwireError } from "#core";
import { Portal, useKeys, usePanel, useTimeout } from "#renderer";
import type { IconSource } from "../displays/icon.tsx";
import { Banner } from "./banner.tsx";
import { IdleContext } from "./idle-context.ts";

export interface ToastOptions {
  /** A higher one interrupts a lower, which then comes back. Above 0, it also wakes an idle panel. Default 0. */
  readonly priority?: number;
  /** Milliseconds. `Infinity` waits for a key, which does nothing else. Default: long enough to read it. */
  readonly duration?: number;
  readonly icon?: IconSource;
}

interface Toast extends ToastOptions {
  readonly message: string;
}

type ShowToast = (message: string, options?: ToastOptions) => void;

/** Beyond this, the newest of the lowest priority are dropped. */
const MAX_WAITING = 16;

const ToastContext = createContext<ShowToast | undefined>(undefined);

/** Returns the function that shows a toast. It needs `<Toasts>` around the component. */
export function useToast(): ShowToast {
  const show = useContext(ToastContext);
  if (!show) throw new DotwireError("useToast needs <Toasts> around the component that calls it.");
  return show;
}

/** Shows the messages of `useToast` one at a time, over everything else. */
export function Toasts({ children }: { children?: ComponentChildren }): VNode {
  const idle = useContext(IdleContext);
  const [queue, setQueue] = useState<readonly Toast[]>([]);
  const show = useCallback<ShowToast>(
    (message, options = {}) => {
      if ((options.priority ?? 0) > 0) idle?.wake();
      setQueue((waiting) =>
        [...waiting.filter((toast) => toast.message !== message), { ...options, message }]
          .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0))
          .slice(0, MAX_WAITING),
      );
    },
    [idle],
  );
  const current: Toast | undefined = queue[0];
  const dismiss = () => setQueue((waiting) => waiting.filter((toast) => toast !== current));
  const isCells = usePanel().kind === "cells";
  // A character panel scrolls a long message, at a character every 300 ms.
  const duration =
    current && (current.duration ?? 2000 + Math.max(0, current.message.length - 14) * (isCells ? 300 : 60));
  useTimeout(dismiss, duration === undefined || duration === Infinity ? null : duration, current);
  useKeys(dismiss, { capture: true, active: duration === Infinity });
  return (
    <ToastContext value={show}>
      {children}
      {current && (
        <Portal key={current.message}>
          <Banner message={current.message} icon={current.icon} />
        </Portal>
      )}
    </ToastContext>
  );
}
