import type { VNode } from "preact";
import { Box, Canvas, Text, usePanel, valueOf, type MaybeSignal, type PanelInfo, type Pen } from "#renderer";
import { CELL } from "../displays/ruler.ts";
import { useTheme } from "../theme.tsx";

/** All three lengths are in one unit of the caller's choice. */
export interface ScrollbarProps {
  offset: MaybeSignal<number>;
  visible: number;
  total: number;
}

/** Narrower character panels need every column for the text. */
const MIN_WIDTH_FOR_ARROWS = 20 * CELL.width;

/** How many pixels a scrollbar takes while it shows. */
export function scrollbarWidth({ kind, width, grid }: PanelInfo): number {
  if (kind === "cells") return width < MIN_WIDTH_FOR_ARROWS ? 0 : CELL.width;
  return Math.max(grid, 4);
}

/** Shows which part of something longer is in view. It is absent when all is. Put it last in a row. */
export function Scrollbar({ offset, visible, total }: ScrollbarProps): VNode | null {
  const theme = useTheme();
  const panel = usePanel();
  const { kind, depth, grid } = panel;
  const width = scrollbarWidth(panel);
  if (total <= visible || visible <= 0 || width === 0) return null;
  if (kind === "cells") {
    const at = valueOf(offset);
    return (
      <Box width={width} justify="between">
        <Text>{at > 0 ? "↑" : ""}</Text>
        <Text>{at + visible < total ? "↓" : ""}</Text>
      </Box>
    );
  }
  const thickness = grid > 1 ? 3 : 2;
  const draw = (pen: Pen) => {
    const x = pen.width - thickness - (grid > 1 ? 2 : 0);
    const length = Math.max(2 * thickness, Math.round((pen.height * visible) / total));
    if (depth > 1) pen.fillRect(x, 0, thickness, pen.height, theme.faint);
    else for (let y = 0; y < pen.height; y += 2) pen.pixel(x + 1, y);
    pen.fillRect(
      x,
      (pen.height - length) * Math.min(1, valueOf(offset) / (total - visible)),
      thickness,
      length,
      theme.text,
    );
  };
  return <Canvas width={width} draw={draw} />;
}
