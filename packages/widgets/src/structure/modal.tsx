import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { Box, Portal, Scope, useActive, useKeys, usePanel, type MaybeSignal } from "#renderer";
import { surfaceOf, useTheme } from "../theme.tsx";
import { FreshContext } from "./fresh-context.tsx";
import { useReturnHome } from "./idle-context.ts";
import { StatusBar } from "./status-bar.tsx";

export interface ModalProps {
  /** Left out on panels too low for it. */
  title?: MaybeSignal<string>;
  /** Called for `back`, and on returning home. Without it the modal cannot be dismissed. */
  onClose?: () => void;
  children?: ComponentChildren;
}

/** A dialog over the whole app, which takes all keys for as long as it is rendered. Small panels give it the whole screen. */
export function Modal({ title, onClose, children }: ModalProps): VNode {
  const theme = useTheme();
  const { width, height } = usePanel();
  const isActive = useActive();
  useReturnHome(() => onClose?.());
  // Around a window on any but a large panel, only slivers of cut text would show.
  const hidesApp = Math.min(width, height) < 160;
  const isFull = Math.min(width, height) < 128 || Math.max(width, height) < 160;
  const hasTitle = title !== undefined && height >= 4 * theme.rowHeight;
  const content = (
    <Scope modal>
      <CloseOnBack onClose={onClose} />
      {hasTitle && <StatusBar title={title} />}
      <Box
        grow={1}
        paddingX={isFull ? theme.padding : WINDOW_PADDING}
        paddingTop={isFull ? (hasTitle ? theme.titleGap : 0) : WINDOW_PADDING}
        paddingBottom={isFull ? 0 : WINDOW_PADDING}
      >
        <FreshContext onBack={onClose}>{children}</FreshContext>
      </Box>
    </Scope>
  );
  return (
    <Portal>
      <Box position="absolute" width="100%" height="100%" hidden={!isActive} {...(hidesApp && surfaceOf(theme))}>
        {isFull ? content : <Window>{content}</Window>}
      </Box>
    </Portal>
  );
}

const WINDOW_PADDING = 8;
const BORDER = 2;
/** A rim in the background's shade sets the window off from what lies behind it. With the border it makes a grid step. */
const RIM = 6;

/** A frame in the middle of the screen, as high as its content, which it keeps on the panel's grid. */
function Window({ children }: { children: ComponentChildren }): VNode {
  const theme = useTheme();
  const { width, height, grid } = usePanel();
  const [ownHeight, setOwnHeight] = useState(0);
  const margin = width >= 320 ? theme.padding : 0;
  const top = Math.floor((height - ownHeight) / 2 / grid) * grid;
  return (
    <Box
      position="absolute"
      left={margin}
      right={margin}
      top={top}
      maxHeight="100%"
      padding={RIM}
      onLayout={(bounds) => setOwnHeight(bounds.height)}
      {...surfaceOf(theme)}
    >
      <Box grow={1} border={BORDER} radius={theme.radius}>
        {children}
      </Box>
    </Box>
  );
}

function CloseOnBack({ onClose }: Pick<ModalProps, "onClose">): null {
  useKeys({ back: () => onClose?.() });
  return null;
}
