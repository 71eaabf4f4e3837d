import type { ComponentChildren, VNode } from "preact";
import { useContext, useLayoutEffect, useState } from "preact/hooks";
import { Box, offsetWithin, useAnimation, useKeys, usePlace } from "#renderer";
import { FocusContext, FocusRing } from "../focus/focus-ring.ts";
import { useReturnHome } from "../structure/idle-context.ts";
import { useTheme } from "../theme.tsx";
import { PathContext } from "./page-context.ts";
import { PageFrame, PageTitle, useBackRow, usePageSpace, type RowsProps } from "./page-frame.tsx";
import { Page, useIsCovered, type PageProps } from "./page.tsx";

export interface MenuProps extends PageProps, RowsProps {
  /** Moving past one end comes to the other. Default `false`. */
  wrap?: boolean;
}

/** A scrolling page of rows. Inside another menu it is a row that opens that page. */
export function Menu({ status, back, wrap, children, ...page }: MenuProps): VNode {
  return (
    <Page {...page}>
      <MenuRows title={page.title} icon={page.icon} status={status} back={back} wrap={wrap}>
        {children}
      </MenuRows>
    </Page>
  );
}

export function MenuRows({
  back,
  wrap = false,
  children,
  ...heading
}: RowsProps & { wrap?: boolean; children?: ComponentChildren }): VNode {
  const theme = useTheme();
  const saved = usePlace(`${useContext(PathContext)}/focus`, (): { index: number; scroll: number } => ({
    index: ring.index.peek(),
    scroll,
  }));
  const [ring] = useState(() => new FocusRing(saved?.index));
  const space = usePageSpace(heading.title !== undefined);
  const backRow = useBackRow(back);
  const [total, setTotal] = useState(0);
  const [scroll, setScroll] = useState(saved?.scroll ?? 0);
  const shownScroll = useAnimation(scroll, theme.transition);

  useLayoutEffect(() => {
    ring.settle();
    if (total > 0) setScroll((from) => scrollToShow(ring, from, space.viewport, total));
  }, [ring.revision.value, ring.focused.value, space.viewport, total, children]);

  // A page without a stop for the focus, such as one of text, still scrolls.
  const nudge = (rows: number) => {
    const to = Math.max(0, Math.min(total - space.viewport, scroll + rows * theme.rowHeight));
    setScroll(to);
    return to !== scroll;
  };
  const move = (steps: number) => () => (ring.count.peek() > 1 ? ring.move(steps, wrap) : nudge(steps));
  useKeys({ up: move(-1), down: move(1) }, { active: !useIsCovered() });
  useReturnHome(() => ring.move(-Infinity));

  const title = (
    <PageTitle {...heading} width={space.width} index={ring.index.value} count={ring.count.value - (backRow ? 1 : 0)} />
  );
  return (
    <PageFrame
      space={space}
      rowsHeight={total}
      title={title}
      scrollbar={{ offset: shownScroll, visible: space.viewport, total }}
    >
      <Box grow={1} scrollY={shownScroll}>
        <Box ref={ring.container} onLayout={({ height }) => setTotal(height)}>
          {space.isTitleInline && <Box height={theme.rowHeight}>{title}</Box>}
          <FocusContext value={ring}>
            {children}
            {backRow}
          </FocusContext>
        </Box>
      </Box>
    </PageFrame>
  );
}

/** The least movement that shows the focused row, and with the first or last row also what lies beyond it. */
function scrollToShow(ring: FocusRing, from: number, viewport: number, total: number): number {
  const [container, row] = [ring.container.current, ring.focused.peek()?.current];
  const limit = (scroll: number) => Math.max(0, Math.min(total - viewport, scroll));
  if (!container || !row) return limit(from);
  const top = offsetWithin(container, row).y;
  // A lone stop, such as the Back row under a text, may stay out of view, but is not left cut in half.
  if (ring.count.peek() <= 1 && (top < from || top >= from + viewport)) return limit(from);
  const [index, last] = [ring.index.peek(), ring.count.peek() - 1];
  const wanted = last === 0 ? from : index === 0 ? 0 : index === last ? total : from;
  return limit(Math.min(top, Math.max(wanted, top + row.bounds.height - viewport)));
}
