import type { VNode } from "preact";
import { Box, Text, usePanel, type MaybeSignal } from "#renderer";
import { StatusBar } from "../structure/status-bar.tsx";
import { useIsNarrow } from "../text-width.ts";
import { useTheme } from "../theme.tsx";

interface PinSlotsProps {
  title: MaybeSignal<string>;
  /** Takes the title's place. */
  warning: string | undefined;
  count: number;
  /** The slot that shows `digit`. Those before it are filled. */
  active: number;
  digit: number;
}

/** The screen on which a PIN is entered. */
export function PinSlots({ title, warning, ...slots }: PinSlotsProps): VNode {
  const { rowHeight } = useTheme();
  const { kind, height } = usePanel();
  const isNarrow = useIsNarrow();
  const row = kind === "cells" ? <CellSlots {...slots} /> : <PixelSlots {...slots} />;
  if (height <= rowHeight)
    return (
      <Box direction="row" gap="1ch">
        <Text grow={1} ellipsis>
          {warning ?? title}
        </Text>
        <CellSlots {...slots} isTight />
      </Box>
    );
  return (
    <Box grow={1}>
      <StatusBar title={warning ?? title} icon={isNarrow ? undefined : "lock"} />
      <Box grow={1} justify="center" align="center">
        {row}
      </Box>
    </Box>
  );
}

type Slots = Pick<PinSlotsProps, "count" | "active" | "digit">;

function CellSlots({ count, active, digit, isTight = false }: Slots & { isTight?: boolean }): VNode {
  const gap = usePanel().width < count * 10 || isTight ? "" : " ";
  const slots = Array.from({ length: count }, (_, i) => (i < active ? "*" : i === active ? digit : "-"));
  return (
    <Text shrink={0} wrap={false} cursor={active * (1 + gap.length)}>
      {slots.join(gap)}
    </Text>
  );
}

function PixelSlots({ count, active, digit }: Slots): VNode {
  const theme = useTheme();
  const { width, height } = usePanel();
  const pitch = Math.min(height >= 128 ? 32 : height >= 64 ? 26 : 16, Math.floor(width / count));
  const font = pitch >= 22 ? theme.largeFont : theme.font;
  const gap = Math.max(1, Math.floor(pitch / 6));
  const dot = pitch >= 22 ? 7 : 3;
  return (
    <Box direction="row" gap={gap} font={font}>
      {Array.from({ length: count }, (_, i) => (
        <Box
          key={i}
          width={pitch - gap}
          height={font.lineHeight + (pitch >= 32 ? 12 : 6)}
          justify="center"
          align="center"
          radius={theme.radius}
          border={i === active ? 0 : 1}
          borderColor={i < active ? theme.muted : theme.faint}
          inverse={i === active}
        >
          {i < active && <Box width={dot} height={dot} radius={dot >> 1} background={theme.text} />}
          {i === active && <Text>{digit}</Text>}
        </Box>
      ))}
    </Box>
  );
}
