import type { VNode } from "preact";
import { Box, Text, useKeys, usePanel, valueOf, type MaybeSignal } from "#renderer";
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
  const { kind, depth } = usePanel();
  const isDisabled = valueOf(disabled);
  const { focused, elementProps } = useFocus({ disabled: isDisabled });
  useKeys({ enter: (event) => event.repeat || Promise.resolve(onPress()) }, { active: focused && !isDisabled });
  if (kind === "cells") {
    const [open, close] = isDisabled ? "()" : focused ? "[]" : "  ";
    return (
      <Text {...elementProps} ellipsis>
        {open}
        {label}
        {close}
      </Text>
    );
  }
  const fill = focused || depth === 1 ? undefined : theme.faint;
  return (
    <Box
      {...elementProps}
      height={theme.rowHeight}
      minWidth="5ch"
      paddingX={theme.padding}
      justify="center"
      radius={theme.radius}
      inverse={focused}
      background={fill}
      color={isDisabled ? theme.muted : theme.text}
    >
      <Text ellipsis align="center">
        {label}
      </Text>
    </Box>
  );
}
