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

/** In pixels. An outline needs room around the text, which a row does not always have. */
export function useButtonHeight(): number {
  const { rowHeight, font } = useTheme();
  const { kind, grid } = usePanel();
  if (kind === "cells") return rowHeight;
  return grid > 1 ? Math.max(rowHeight, Math.ceil(font.lineHeight / grid + 1) * grid) : rowHeight + 2;
}

/** A button for a `FocusGroup`, such as a dialog's. */
export function Button({ label, onPress, disabled = false }: ButtonProps): VNode {
  const theme = useTheme();
  const { kind, depth } = usePanel();
  const height = useButtonHeight();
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
      height={height}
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
