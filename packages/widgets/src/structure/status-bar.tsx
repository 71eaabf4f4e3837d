import { isValidElement, toChildArray, type ComponentChildren, type VNode } from "preact";
import { Box, Text, usePanel, type MaybeSignal } from "#renderer";
import { Icon, type IconSource } from "../displays/icon.tsx";
import { OnGrid } from "../menu/marks.tsx";
import { useTheme } from "../theme.tsx";

export interface StatusBarProps {
  title?: MaybeSignal<string>;
  icon?: MaybeSignal<IconSource>;
  /** Texts and icons, set side by side on the right. */
  children?: ComponentChildren;
}

/** A bar with a title on the left and the device's state on the right. */
export function StatusBar({ title, icon, children }: StatusBarProps): VNode {
  const theme = useTheme();
  const { kind, grid } = usePanel();
  const gap = kind === "cells" ? "1ch" : Math.max(grid, 4);
  const hasRule = kind === "pixels" && theme.titleBackground === theme.background;
  return (
    <Box
      direction="row"
      align="center"
      gap={gap}
      height={theme.titleHeight}
      paddingX={theme.padding}
      font={theme.font}
      background={theme.titleBackground}
      color={theme.titleText}
    >
      {icon && (
        <OnGrid>
          <Icon icon={icon} />
        </OnGrid>
      )}
      <Text grow={1} ellipsis>
        {title}
      </Text>
      {toChildArray(children).map((child) =>
        isValidElement(child) && child.type === Icon ? <OnGrid>{child}</OnGrid> : child,
      )}
      {hasRule && <Box position="absolute" left={0} right={0} bottom={0} height={1} background={theme.faint} />}
    </Box>
  );
}
