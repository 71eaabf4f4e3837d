import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Box, Text, usePanel } from "#renderer";
import { Icon, type IconSource } from "../displays/icon.tsx";
import { Marquee } from "../displays/marquee.tsx";
import { useIsNarrow } from "../text-width.ts";
import { surfaceOf, useTheme, type Theme } from "../theme.tsx";

interface BannerProps {
  message: string;
  icon?: IconSource;
}

/** How a toast looks: a message at the foot of the screen. */
export function Banner({ message, icon }: BannerProps): VNode {
  const theme = useTheme();
  const { kind, width, height, grid } = usePanel();
  const isNarrow = useIsNarrow();
  const [contentHeight, setContentHeight] = useState(0);
  const picture = icon && <Icon icon={icon} />;
  if (kind === "cells") {
    return (
      <Box position="absolute" bottom={0} width="100%" direction="row" gap="1ch" {...surfaceOf(theme)}>
        {picture || <Text shrink={0}>*</Text>}
        <Marquee text={message} passes={1} grow={1} />
      </Box>
    );
  }
  // On a small panel it is a band, and on a large one it floats.
  const floats = Math.min(width, height) >= 160;
  const [margin, gap] = floats ? [4, 4] : [0, grid];
  const covered = wholeRows(contentHeight + gap + margin, height, theme);
  // A band fills the rows that it hides, unless that would take its text off the grid.
  const bandHeight = floats || grid > 1 ? theme.rowHeight : covered - gap;
  return (
    <Box position="absolute" left={0} right={0} bottom={0} align={floats ? "center" : "stretch"}>
      <Box {...surfaceOf(theme)} minHeight={covered} justify="end" padding={margin} paddingTop={gap}>
        <Box inverse radius={theme.radius} minHeight={bandHeight} justify="center">
          <Box
            direction={isNarrow ? "column" : "row"}
            align="center"
            justify="center"
            gap={floats ? 8 : 4}
            paddingX={theme.padding}
            paddingY={floats || isNarrow ? 4 : 0}
            onLayout={(bounds) => setContentHeight(bounds.height)}
          >
            {picture}
            <Text ellipsis maxLines={Math.max(2, Math.floor(height / 2 / theme.font.lineHeight))} align="center">
              {message}
            </Text>
          </Box>
        </Box>
      </Box>
    </Box>
  );
}

/** Rounds a height at the foot of the screen up to the edge of a titled menu's row, so that no row is cut in half. */
function wholeRows(needed: number, screen: number, { titleHeight, titleGap, rowHeight }: Theme): number {
  const spare = screen - titleHeight - titleGap - needed;
  return spare < 0 ? needed : needed + (spare % rowHeight);
}
