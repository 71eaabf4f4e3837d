import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface PopupProps {
  /** The button's name for screen readers. */
  label: string;
  face: ComponentChildren;
  children: ComponentChildren;
}

/** A button that opens a list below it. Escape, a click elsewhere or following a link closes it. */
export function Popup({ label, face, children }: PopupProps) {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    const listening = new AbortController();
    const closeIf = (isAway: boolean) => isAway && setOpen(false);
    const isOutside = (event: Event) => !root.current?.contains(event.target as Node);
    addEventListener("pointerdown", (event) => closeIf(isOutside(event)), listening);
    addEventListener("focusin", (event) => closeIf(isOutside(event)), listening);
    addEventListener("keydown", (event) => closeIf(event.key === "Escape"), listening);
    addEventListener("click", (event) => closeIf((event.target as Element).closest("a") !== null), listening);
    return () => listening.abort();
  }, [isOpen]);
  return (
    <div class="popup-anchor" ref={root}>
      <button class="button" aria-label={label} title={label} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {face}
      </button>
      {isOpen && <div class="popup">{children}</div>}
    </div>
  );
}
