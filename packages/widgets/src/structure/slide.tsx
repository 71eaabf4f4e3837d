import { useComputed } from "@preact/signals";
import type { ComponentChildren, RefObject, VNode } from "preact";
import { Box, Portal, Scope, useAnimation, type ElementHandle, type Length } from "#renderer";
import { surfaceOf, useTheme } from "../theme.tsx";

interface SlideProps {
  open: boolean;
  /** The box to cover. It must be mounted before the slide first opens. */
  over: RefObject<ElementHandle | null>;
  /** It opens in no time, as when a reload returns to it. */
  isRestored?: boolean;
  children?: ComponentChildren;
}

/** Covers a box, coming in from the right where the panel is fast enough. Its children are mounted only while they show. */
export function Slide({ open, over, isRestored = false, children }: SlideProps): VNode | null {
  const theme = useTheme();
  const away = useAnimation(open ? 0 : 100, open && isRestored ? 0 : theme.transition);
  const left = useComputed((): Length => `${away.value}%`);
  const isGone = useComputed(() => away.value === 100).value;
  if ((!open && isGone) || !over.current) return null;
  return (
    <Portal into={over.current}>
      <Box position="absolute" left={left} width="100%" height="100%" {...surfaceOf(theme)}>
        <Scope active={open}>{children}</Scope>
      </Box>
    </Portal>
  );
}
