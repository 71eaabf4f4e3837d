import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { graphemes } from "#fonts";
import { Box, Text, usePanel } from "#renderer";
import { useEditorMargin } from "../menu/row.tsx";
import { useTheme } from "../theme.tsx";

interface PartsProps {
  before?: string;
  /** What up and down change. */
  active: string;
  after?: string;
  /** The active part is one of several, also while the others are empty. */
  hasParts: boolean;
}

/** A value being edited, with one part highlighted. It scrolls to keep that part in view. */
export function Parts({ before = "", active, after = "", hasParts }: PartsProps): VNode {
  const theme = useTheme();
  const { kind, grid } = usePanel();
  const [room, setRoom] = useState(0);
  const [activeEnd, setActiveEnd] = useState(0);
  const isWhole = !hasParts;
  const cursor = kind === "cells" && !isWhole ? graphemes(active).length - 1 : undefined;
  const margin = useEditorMargin();
  const padding = isWhole ? margin : grid > 1 ? 0 : 1;
  return (
    <Box
      direction="row"
      align="center"
      paddingX={isWhole ? 0 : margin}
      scrollX={Math.max(0, activeEnd - room)}
      onLayout={({ width }) => setRoom(width)}
    >
      <Text shrink={0} wrap={false}>
        {before}
      </Text>
      <Box
        shrink={0}
        maxWidth="100%"
        inverse
        height={theme.rowHeight}
        justify="center"
        paddingX={kind === "cells" ? 0 : padding}
        radius={isWhole ? theme.radius : 0}
        onLayout={({ x, width }) => setActiveEnd(x + width)}
      >
        <Text ellipsis cursor={cursor}>
          {active}
        </Text>
      </Box>
      <Text shrink={0} wrap={false}>
        {after}
      </Text>
    </Box>
  );
}
