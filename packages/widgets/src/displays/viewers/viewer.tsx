import type { ComponentChildren, VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { Box, useKeys, usePanel } from "#renderer";
import { BackContext } from "../../menu/page-context.ts";
import { Page, type PageProps } from "../../menu/page.tsx";
import { StatusBar } from "../../structure/status-bar.tsx";
import { useTheme } from "../../theme.tsx";
import type { Size } from "../fitted.tsx";

/** What `Table`, `Log` and `LongText` share with a menu. Inside one, each is a row that opens it. */
export type ViewerProps = Omit<PageProps, "children">;

interface FrameProps extends ViewerProps {
  /** Between the title bar and the content, in pixels. */
  gap: number;
  children: (size: Size) => ComponentChildren;
}

/** A page for something that scrolls, with a title bar if that leaves two rows. */
export function Viewer({ gap, children, ...page }: FrameProps): VNode {
  return (
    <Page {...page}>
      <Frame title={page.title} icon={page.icon} gap={gap}>
        {children}
      </Frame>
    </Page>
  );
}

function Frame({ title, icon, gap, children }: FrameProps): VNode {
  const { titleHeight, rowHeight } = useTheme();
  const [{ width, height }, setSize] = useState<Size>({ width: 0, height: 0 });
  const hasTitleBar = title !== undefined && height - titleHeight - gap >= 2 * rowHeight;
  return (
    <Box grow={1} minHeight={rowHeight} onLayout={setSize}>
      <Box position="absolute" width="100%" height="100%" gap={gap}>
        {hasTitleBar && <StatusBar title={title} icon={icon} />}
        {height > 0 && children({ width, height: hasTitleBar ? height - titleHeight - gap : height })}
      </Box>
    </Box>
  );
}

/** The gap under a title bar that keeps lines of text on the panel's grid. */
export function useTextGap(): number {
  const { grid } = usePanel();
  return Math.ceil(useTheme().titleGap / grid) * grid;
}

/**
 * Up and down move by a line, and left and right by a screenful. A key that moves nothing is passed on, to tabs for one.
 * `enter` leaves the page unless it has another use, so that three keys are enough.
 */
export function useViewerKeys(move: (lines: number) => boolean, screenful: number, onEnter?: () => unknown): void {
  const onBack = useContext(BackContext);
  const enter = onEnter ?? onBack;
  useKeys({
    up: () => move(-1),
    down: () => move(1),
    left: () => move(-screenful),
    right: () => move(screenful),
    enter: ({ repeat }) => enter !== undefined && (repeat || Promise.resolve(enter())),
  });
}
