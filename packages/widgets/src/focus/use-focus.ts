import { computed } from "@preact/signals";
import { useContext, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { ElementHandle } from "#renderer";
import { FocusContext, type Focusable } from "./focus-ring.ts";

export interface Focus {
  readonly focused: boolean;
  /** Spread these on the item's outermost element, so that the menu can order it and scroll to it. */
  readonly elementProps: { readonly ref: Focusable; readonly onLayout: () => void };
}

/** Makes a component a stop in the enclosing `Menu`, `List` or `FocusGroup`. Outside those it always has the focus. */
export function useFocus({ disabled = false }: { disabled?: boolean } = {}): Focus {
  const owner = useContext(FocusContext);
  const ref = useRef<ElementHandle | null>(null);
  // Through a computed, a move renders the two rows concerned and no other.
  const hasFocus = useMemo(() => computed(() => owner?.hasFocus(ref) ?? true), [owner]);
  useLayoutEffect(() => (disabled ? undefined : owner?.add(ref)), [owner, disabled]);
  return {
    focused: hasFocus.value && (owner !== undefined || !disabled),
    elementProps: { ref, onLayout: () => owner?.outdate() },
  };
}
