import type { ComponentChildren, VNode } from "preact";
import { Box, Text, usePanel } from "#renderer";
import { Chevron, OnGrid } from "../../menu/marks.tsx";
import { Gutter } from "../../menu/row.tsx";
import { useTheme } from "../../theme.tsx";

interface LineProps {
  gap: number;
  hasGutter: boolean;
  isHeader?: boolean;
  isFocused?: boolean;
  /** Told how many pixels there are for the cells. */
  onRoom: (width: number) => void;
  children: ComponentChildren;
}

export function Line({ gap, hasGutter, isHeader = false, isFocused = false, onRoom, children }: LineProps): VNode {
  const theme = useTheme();
  const isCells = usePanel().kind === "cells";
  const hasBar = isFocused && theme.focus === "bar";
  return (
    <Box
      direction="row"
      align="center"
      height={theme.rowHeight}
      paddingRight={theme.padding}
      radius={theme.radius}
      inverse={hasBar}
      color={isHeader ? theme.muted : undefined}
    >
      {(hasGutter || !isCells) && <Gutter isMarked={isFocused && !hasBar} />}
      <Box direction="row" grow={1} gap={gap} onLayout={({ width }) => onRoom(width)}>
        {children}
      </Box>
      {isHeader && !isCells && (
        <Box
          position="absolute"
          left={theme.padding}
          right={theme.padding}
          bottom={0}
          height={1}
          background={theme.faint}
        />
      )}
    </Box>
  );
}

/** A cell on a line of its own, after its column's title. */
export function StackedCell({ title, text }: { title: string; text: string }): VNode {
  return (
    <Box direction="row" grow={1} justify="between" paddingLeft="1ch" gap="1ch">
      <Text ellipsis shrink={1000} minWidth="2ch" color={useTheme().muted}>
        {title}
      </Text>
      <Text ellipsis>{text}</Text>
    </Box>
  );
}

export function BackLabel(): VNode {
  return (
    <Box direction="row" align="center" gap="1ch">
      <OnGrid>
        <Chevron points="left" />
      </OnGrid>
      <Text ellipsis>{useTheme().words.back}</Text>
    </Box>
  );
}
