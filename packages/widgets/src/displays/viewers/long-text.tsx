import type { VNode } from "preact";
import { useContext, useLayoutEffect, useState } from "preact/hooks";
import { Box, Text, useAnimation, usePlace, valueOf, type MaybeSignal } from "#renderer";
import { PathContext } from "../../menu/page-context.ts";
import { Scrollbar } from "../../menu/scrollbar.tsx";
import { useReturnHome } from "../../structure/idle-context.ts";
import { useTheme } from "../../theme.tsx";
import { useRuler } from "../ruler.ts";
import { useTextGap, useViewerKeys, Viewer, type ViewerProps } from "./viewer.tsx";

export interface LongTextProps extends ViewerProps {
  /** Wrapped to the panel. `\n` starts a new line. */
  text: MaybeSignal<string>;
}

/** Text to read by scrolling, such as help or a licence. Only as much is laid out as has been reached. */
export function LongText({ text, ...page }: LongTextProps): VNode {
  return (
    <Viewer {...page} gap={useTextGap()}>
      {({ height }) => <Reader text={text} height={height} />}
    </Viewer>
  );
}

/** How many characters are laid out at first. It doubles whenever the reader comes near their end. */
const FIRST_PORTION = 4096;

function Reader({ text, height }: Pick<LongTextProps, "text"> & { height: number }): VNode {
  const theme = useTheme();
  const { lineHeight } = useRuler(theme.font);
  const whole = valueOf(text).trimEnd();
  const visible = Math.max(1, Math.floor(height / lineHeight));
  const saved = usePlace(`${useContext(PathContext)}/line`, (): number => top);
  const [wanted, setWanted] = useState(saved ?? 0);
  const [portion, setPortion] = useState(FIRST_PORTION);
  const [lines, setLines] = useState(0);
  const last = Math.max(0, lines - visible);
  const top = Math.min(wanted, last);
  const hasMore = portion < whole.length;
  useLayoutEffect(() => {
    if (hasMore && lines > 0 && wanted + 3 * visible > lines) setPortion(2 * portion);
  }, [hasMore, wanted, lines, visible]);
  useReturnHome(() => setWanted(0));
  useViewerKeys((by) => {
    const to = Math.max(0, Math.min(last, top + by));
    setWanted(to);
    return to !== top;
  }, visible);
  const scroll = useAnimation(top * lineHeight, theme.transition);
  const total = hasMore ? Math.round((lines * whole.length) / portion) : lines;
  return (
    <Box direction="row" height={visible * lineHeight}>
      <Box grow={1} paddingLeft={theme.padding} paddingRight={theme.padding >> 1} scrollY={scroll}>
        <Text onLayout={(bounds) => setLines(Math.floor(bounds.height / lineHeight))}>{whole.slice(0, portion)}</Text>
      </Box>
      <Scrollbar offset={scroll} visible={visible * lineHeight} total={total * lineHeight} />
    </Box>
  );
}
