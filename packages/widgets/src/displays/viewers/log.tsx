import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Box, Text, valueOf, type MaybeSignal } from "#renderer";
import { Scrollbar } from "../../menu/scrollbar.tsx";
import { useReturnHome } from "../../structure/idle-context.ts";
import { useTheme } from "../../theme.tsx";
import { useRuler } from "../ruler.ts";
import { useTextGap, useViewerKeys, Viewer, type ViewerProps } from "./viewer.tsx";

export interface LogProps extends ViewerProps {
  /** Oldest first. Give a new array to add one; only the first 1000 characters of each are shown. */
  lines: MaybeSignal<readonly string[]>;
  /** Breaks long lines. With `false` they end in `…`. Default `true`. */
  wrap?: boolean;
  /** Shown while there are no lines. Default: the theme's word. */
  emptyLabel?: string;
}

/** Shows the newest lines. Scrolling back holds it still, until it is scrolled to the end again. */
export function Log({ lines, wrap, emptyLabel, ...page }: LogProps): VNode {
  return (
    <Viewer {...page} gap={useTextGap()}>
      {({ height }) => <Tail lines={lines} wrap={wrap} emptyLabel={emptyLabel} height={height} />}
    </Viewer>
  );
}

const MAX_LINE_LENGTH = 1000;
/** Scrolling back lays out older lines this many at a time. */
const PORTION = 64;

function Tail({
  lines,
  wrap = true,
  emptyLabel,
  height,
}: Omit<LogProps, keyof ViewerProps> & { height: number }): VNode {
  const theme = useTheme();
  const { lineHeight } = useRuler(theme.font);
  const visible = Math.max(1, Math.floor(height / lineHeight));
  // The lines as they were, since the caller may drop the oldest while they are being read.
  const [held, hold] = useState<{ entries: readonly string[]; back: number }>();
  const [rows, setRows] = useState(0);
  const live = valueOf(lines);
  const { entries, back } = held && live.length > 0 ? held : { entries: live, back: 0 };
  // Every entry has a row at least, so this many are enough for a screenful further back.
  const laidOut = entries.slice(-(2 * visible + Math.ceil(back / PORTION) * PORTION));
  const total = rows + entries.length - laidOut.length;
  const last = Math.max(0, rows - visible);
  useReturnHome(() => hold(undefined));
  useViewerKeys((by) => {
    const to = Math.max(0, Math.min(last, back - by));
    hold(to > 0 ? { entries, back: to } : undefined);
    return to !== back;
  }, visible);
  return (
    <Box direction="row" height={visible * lineHeight}>
      <Box
        grow={1}
        paddingLeft={theme.padding}
        paddingRight={theme.padding >> 1}
        scrollY={Math.max(0, last - back) * lineHeight}
      >
        <Text
          wrap={wrap}
          ellipsis={!wrap}
          color={entries.length === 0 ? theme.muted : undefined}
          onLayout={(bounds) => setRows(Math.floor(bounds.height / lineHeight))}
        >
          {entries.length === 0
            ? (emptyLabel ?? theme.words.empty)
            : laidOut.map((entry) => String(entry).slice(0, MAX_LINE_LENGTH).trimEnd()).join("\n")}
        </Text>
      </Box>
      <Scrollbar offset={Math.max(0, total - visible - back)} visible={visible} total={total} />
    </Box>
  );
}
