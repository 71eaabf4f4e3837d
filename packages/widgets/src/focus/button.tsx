import type { VNode } from "preact";
import { Box, Text, useKeys, usePanel, valueOf, type MaybeSignal } from "#renderer";
import { useIsNarrow } from "../text-width.ts";
import { useTheme } from "../theme.tsx";
import { useFocus } from "./use-focus.ts";

export interface ButtonProps {
  label: MaybeSignal<string>;
  /** May be async. */
  onPress: () => unknown;
  disabled?: MaybeSignal<boolean>;
}

/** A button for a `FocusGroup`, such as a dialog's. */
export function Button({ label, onPress, disabled = false }: ButtonProps): VNode {
  const theme = useTheme();
  const { kind, depth, grid } = usePanel();
  const isNarrow = useIsNarrow();
  const isDisabled = valueOf(disabled);
  const { focused, elementProps } = useFocus({ disabled: isDisabled });
  useKeys({ enter: (event) => event.repeat || Promise.resolve(onPress()) }, { active: focused && !isDisabled });
  if (kind === "cells") {
    const [open, close] = isDisabled ? "()" : focused ? "[]" : isNarrow ? "" : "  ";
    return (
      <Text {...elementProps} ellipsis>
        {open}
        {label}
        {close}
      </Text>
    );
  }
  // Without gray, an outline is what tells a button from a word, and a disabled one has none.
  const border = depth === 1 && !focused && !isDisabled ? 1 : 0;
  return (
    <Box
      {...elementProps}
      height={theme.rowHeight + (grid > 1 ? 0 : 2)}
      minWidth={isNarrow ? undefined : "5ch"}
      paddingX={Math.max(0, theme.padding - border)}
      justify="center"
      radius={theme.radius}
      inverse={focused}
      border={border}
      background={focused || depth === 1 ? undefined : theme.faint}
      color={isDisabled ? theme.muted : theme.text}
    >
      <Text ellipsis align="center" height="1lh">
        {label}
      </Text>
    </Box>
  );
}
