import type { ComponentChildren, VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import type { Rect } from "#core";
import { Box, Text, usePanel, valueOf, type MaybeSignal } from "#renderer";
import type { IconSource } from "../displays/icon.tsx";
import { StatusBar } from "../structure/status-bar.tsx";
import { useTextWidth } from "../text-width.ts";
import { useTheme } from "../theme.tsx";
import { Chevron } from "./marks.tsx";
import { BackContext, StackingWidthContext } from "./page-context.ts";
import { Row } from "./row.tsx";
import { Scrollbar, scrollbarWidth, type ScrollbarProps } from "./scrollbar.tsx";

/** What `Menu` and `List` share beyond being pages. */
export interface RowsProps {
  title?: MaybeSignal<string>;
  icon?: MaybeSignal<IconSource>;
  /** Texts and icons for the title bar, in place of the position. */
  status?: ComponentChildren;
  /** The label of the last row, which leaves the page without a `back` key; `false` for none. Default: the theme's word. */
  back?: string | false;
}

/** How a page's room is divided. */
export interface PageSpace {
  readonly width: number;
  readonly hasTitle: boolean;
  /** The height for rows, in pixels: a whole number of them. */
  readonly viewport: number;
  /** With room for fewer than three rows, the title is a first row that scrolls away. */
  readonly isTitleInline: boolean;
  readonly hasTitleBar: boolean;
  readonly resize: (bounds: Rect) => void;
}

export function usePageSpace(hasTitle: boolean): PageSpace {
  const { rowHeight, titleHeight, titleGap } = useTheme();
  const panel = usePanel();
  const [width, setWidth] = useState(panel.width);
  const [height, setHeight] = useState(panel.height);
  const resize = (bounds: Rect) => {
    setWidth(bounds.width);
    setHeight(bounds.height);
  };
  const hasTitleBar = hasTitle && height - titleHeight - titleGap >= 2 * rowHeight;
  const rows = Math.max(1, Math.floor((hasTitleBar ? height - titleHeight - titleGap : height) / rowHeight));
  return {
    width,
    hasTitle,
    viewport: rows * rowHeight,
    hasTitleBar,
    isTitleInline: hasTitle && !hasTitleBar && rows > 1,
    resize,
  };
}

interface PageTitleProps extends RowsProps {
  index: number;
  count: number;
  width: number;
}

/** The title with the focus's position, which is left out where it would cut a short title. */
export function PageTitle({ title = "", icon, status, index, count, width }: PageTitleProps): VNode {
  const theme = useTheme();
  // Gray on a lit bar is too weak to read.
  const color = usePanel().depth === 4 && theme.titleText > theme.titleBackground ? theme.muted : undefined;
  const widest = `${icon ? "00" : ""}${valueOf(title).slice(0, TITLE_MINIMUM)}0${count}/${count}`;
  const fits = useTextWidth()(widest) + 2 * theme.padding <= width;
  return (
    <StatusBar title={title} icon={icon}>
      {status ??
        (fits && count > 1 && index < count && (
          <Text shrink={0} color={color}>
            {index + 1}/{count}
          </Text>
        ))}
    </StatusBar>
  );
}

/** A title gives way to the position down to this many characters. */
const TITLE_MINIMUM = 10;

interface PageFrameProps {
  space: PageSpace;
  title: VNode;
  scrollbar: ScrollbarProps;
  /** Of all rows together, in pixels. */
  rowsHeight: number;
  /** A box that shows the rows. */
  children: VNode;
}

/** Fills the room that it is given. Where its content decides, as in a dialog, it asks for enough to show every row. */
export function PageFrame({ space, title, scrollbar, rowsHeight, children }: PageFrameProps): VNode {
  const { titleHeight, titleGap, rowHeight } = useTheme();
  const panel = usePanel();
  const wanted = space.hasTitle ? titleHeight + titleGap + Math.max(rowsHeight, 2 * rowHeight) : rowsHeight;
  return (
    <Box grow={1} onLayout={space.resize}>
      <Box height={Math.min(wanted, panel.height)} />
      <Box position="absolute" width="100%" height="100%" gap={titleGap}>
        {space.hasTitleBar && title}
        <Box direction="row" height={space.viewport}>
          <StackingWidthContext value={space.viewport > rowHeight ? space.width - scrollbarWidth(panel) : undefined}>
            {children}
          </StackingWidthContext>
          <Scrollbar {...scrollbar} />
        </Box>
      </Box>
    </Box>
  );
}

/** The row that leaves the page, if it can be left and wants one. */
export function useBackRow(label: string | false | undefined): VNode | undefined {
  const { words } = useTheme();
  const onBack = useContext(BackContext);
  return onBack && label !== false ? (
    <Row label={label ?? words.back} lead={<Chevron points="left" />} onPress={onBack} />
  ) : undefined;
}
