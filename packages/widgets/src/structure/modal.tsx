import type { ComponentChildren, VNode } from "preact";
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
  const { kind, width, height, grid } = usePanel();
  const isActive = useActive();
  useReturnHome(() => onClose?.());
  const isFull = kind === "cells" || height < 64;
  const margin = grid > 1 ? grid * Math.max(1, Math.floor(width / 64)) : 4;
  const border = height >= 128 ? 2 : 1;
  const frame = isFull ? { grow: 1 } : { border, radius: theme.radius, maxHeight: "100%" as const };
  return (
    <Portal>
      <Box
        position="absolute"
        width="100%"
        height="100%"
        hidden={!isActive}
        justify="center"
        paddingX={isFull ? 0 : margin - border - 1}
      >
        {/* A dark rim sets the dialog off from what lies behind it. */}
        <Box {...surfaceOf(theme)} grow={isFull ? 1 : 0} padding={isFull ? 0 : 1} maxHeight="100%">
          <Box {...frame} shrink={1}>
            <Scope modal>
              <CloseOnBack onClose={onClose} />
              {title !== undefined && height >= 4 * theme.rowHeight && <StatusBar title={title} />}
              <FreshContext onBack={onClose}>{children}</FreshContext>
            </Scope>
          </Box>
        </Box>
      </Box>
    </Portal>
  );
}

function CloseOnBack({ onClose }: Pick<ModalProps, "onClose">): null {
  useKeys({ back: () => void onClose?.() });
  return null;
}
