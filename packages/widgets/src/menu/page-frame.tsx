import type { ComponentChildren, VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { Box, Text, usePanel, type MaybeSignal } from "#renderer";
import type { IconSource } from "../displays/icon.tsx";
import { StatusBar } from "../structure/status-bar.tsx";
import { useTheme } from "../theme.tsx";
import { Chevron } from "./marks.tsx";
import { BackContext } from "./page-context.ts";
import { Row } from "./row.tsx";
import { Scrollbar, type ScrollbarProps } from "./scrollbar.tsx";

/** What `Menu` and `List` share beyond being pages. */
export interface RowsProps {
  title?: MaybeSignal<string>;
  icon?: MaybeSignal<IconSource>;
  /** Texts and icons for the title bar, in place of the position. */
  status?: ComponentChildren;
  /** The label of the last row, which leaves the page without a `back` key; `false` for none. Default `Back`. */
  back?: string | false;
}

/** How a page's height is divided. */
export interface PageSpace {
  /** The height for rows, in pixels: a whole number of them. */
  readonly viewport: number;
  /** With room for fewer than three rows, the title is a first row that scrolls away. */
  readonly isTitleInline: boolean;
  readonly hasTitleBar: boolean;
  readonly setHeight: (height: number) => void;
}

export function usePageSpace(hasTitle: boolean): PageSpace {
  const { rowHeight, titleHeight, titleGap } = useTheme();
  const [height, setHeight] = useState(0);
  const hasTitleBar = hasTitle && height - titleHeight - titleGap >= 2 * rowHeight;
  const rows = Math.max(1, Math.floor((hasTitleBar ? height - titleHeight - titleGap : height) / rowHeight));
  return { viewport: rows * rowHeight, hasTitleBar, isTitleInline: hasTitle && !hasTitleBar && rows > 1, setHeight };
}

export function PageTitle({ title, icon, status, index, count }: RowsProps & { index: number; count: number }): VNode {
  const theme = useTheme();
  const color = usePanel().depth === 4 ? theme.muted : undefined;
  return (
    <StatusBar title={title} icon={icon}>
      {status ??
        (count > 1 && index < count && (
          <Text shrink={0} color={color}>
            {index + 1}/{count}
          </Text>
        ))}
    </StatusBar>
  );
}

interface PageFrameProps {
  space: PageSpace;
  title: VNode;
  scrollbar: ScrollbarProps;
  /** A box that shows the rows. */
  children: VNode;
}

export function PageFrame({ space, title, scrollbar, children }: PageFrameProps): VNode {
  const { titleGap } = useTheme();
  return (
    <Box grow={1} gap={titleGap} onLayout={({ height }) => space.setHeight(height)}>
      {space.hasTitleBar && title}
      <Box direction="row" height={space.viewport}>
        {children}
        <Scrollbar {...scrollbar} />
      </Box>
    </Box>
  );
}

/** The row that leaves the page, if it can be left and wants one. */
export function useBackRow(label: string | false = "Back"): VNode | undefined {
  const onBack = useContext(BackContext);
  return onBack && label !== false ? (
    <Row label={label} lead={<Chevron points="left" />} onPress={onBack} />
  ) : undefined;
}
