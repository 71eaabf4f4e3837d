import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Font } from "#fonts";
import { Box, Canvas, Text, usePanel, type Pen } from "#renderer";
import { useTheme } from "../theme.tsx";

/** The side of a mark that sits well beside the theme's capitals. It is odd, so that it has a middle. */
export function useMarkSize(): number {
  return capitalHeight(useTheme().font) | 1;
}

function capitalHeight(font: Font): number {
  return font.glyph(0x48)?.top ?? font.ascent;
}

/** Sets a mark level with the capitals beside it, and widens it to the panel's grid so that they stay on the grid. */
export function OnGrid({ minWidth = 0, children }: { minWidth?: number; children: VNode }): VNode {
  const { grid } = usePanel();
  const { font } = useTheme();
  const roomAboveCapitals = font.ascent - capitalHeight(font);
  const [width, setWidth] = useState(0);
  return (
    <Box
      direction="row"
      shrink={0}
      justify="center"
      paddingTop={Math.max(0, roomAboveCapitals - font.descent)}
      minWidth={Math.ceil(Math.max(minWidth, width) / grid) * grid}
    >
      <Box shrink={0} onLayout={(bounds) => setWidth(bounds.width)}>
        {children}
      </Box>
    </Box>
  );
}

export function Chevron({ points }: { points: "left" | "right" }): VNode {
  const size = Math.min(9, useMarkSize());
  if (usePanel().kind === "cells") return <Text shrink={0}>{points === "left" ? "←" : "→"}</Text>;
  const half = size >> 1;
  const [tail, tip] = points === "left" ? [half, 0] : [0, half];
  const draw = (pen: Pen) => {
    for (const x of size > 7 ? [0, 1] : [0]) for (const y of [0, size - 1]) pen.line(tail + x, y, tip + x, half);
  };
  return <Canvas width={half + (size > 7 ? 2 : 1)} height={size} draw={draw} />;
}

/** Character panels have no switch: the word beside it says all. */
export function Switch({ on }: { on: boolean }): VNode | null {
  const size = useMarkSize();
  const theme = useTheme();
  if (usePanel().kind === "cells") return null;
  const knob = size - 4;
  const look = on ? { background: theme.text, padding: 2 } : { border: 1, borderColor: theme.muted, padding: 1 };
  return (
    <Box {...look} width={2 * size} height={size} radius={size >> 1} align={on ? "end" : "start"}>
      <Box
        width={knob}
        height={knob}
        radius={knob > 3 ? knob >> 1 : 0}
        background={on ? theme.background : theme.muted}
      />
    </Box>
  );
}

export function Checkbox({ checked }: { checked: boolean }): VNode {
  const size = useMarkSize();
  if (usePanel().kind === "cells") return <Text shrink={0}>{checked ? "[x]" : "[ ]"}</Text>;
  const draw = (pen: Pen) => {
    pen.rect(0, 0, size, size);
    if (checked) pen.fillRect(2, 2, size - 4, size - 4);
  };
  return <Canvas width={size} height={size} draw={draw} />;
}
