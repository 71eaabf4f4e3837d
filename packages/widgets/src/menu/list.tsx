import type { ComponentChild, VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { Box, useKeys, usePlace, valueOf, type MaybeSignal } from "#renderer";
import { FocusContext, type FocusOwner } from "../focus/focus-ring.ts";
import { useReturnHome } from "../structure/idle-context.ts";
import { useTheme } from "../theme.tsx";
import { PathContext, TabContext } from "./page-context.ts";
import { PageFrame, PageTitle, useBackRow, usePageSpace, type RowsProps } from "./page-frame.tsx";
import { Page, useIsCovered, type PageProps } from "./page.tsx";

interface ListRowsProps extends RowsProps {
  count: MaybeSignal<number>;
  /** Gives the row at an index: any menu item. It is called for visible rows only. */
  render: (index: number) => ComponentChild;
  /** Moving past one end comes to the other. Default `true`, but `false` in a tab, whose ends lead to the other tabs. */
  wrap?: boolean;
}

export interface ListProps extends Omit<PageProps, "children">, ListRowsProps {}

/** A menu of any length, which costs only its visible rows. Left and right move by a screenful. */
export function List({ count, render, wrap, status, back, ...page }: ListProps): VNode {
  return (
    <Page {...page}>
      <ListRows
        title={page.title}
        icon={page.icon}
        status={status}
        back={back}
        count={count}
        render={render}
        wrap={wrap}
      />
    </Page>
  );
}

const fixedFocus = (focused: boolean): FocusOwner => ({ add: () => () => {}, hasFocus: () => focused, outdate() {} });
const [FOCUSED, UNFOCUSED] = [fixedFocus(true), fixedFocus(false)];

function ListRows({ count, render, wrap, back, ...heading }: ListRowsProps): VNode {
  const { rowHeight } = useTheme();
  const space = usePageSpace(heading.title !== undefined);
  const isInTab = useContext(TabContext);
  const wraps = wrap ?? !isInTab;
  const backRow = useBackRow(back);
  const items = Math.max(0, Math.floor(valueOf(count)) || 0);
  const stops = items + (backRow ? 1 : 0);
  // Every row gets the height of the tallest so far, so that a position needs no rows but those in view.
  const [tallest, setTallest] = useState(0);
  const pitch = Math.max(rowHeight, Math.min(tallest, space.viewport));
  const visible = Math.floor(space.viewport / pitch);

  const saved = usePlace(`${useContext(PathContext)}/focus`, (): { index: number; top: number } => ({ index, top }));
  const [position, setPosition] = useState(saved ?? { index: 0, top: 0 });
  const index = Math.max(0, Math.min(stops - 1, position.index));
  // An inline title is row -1.
  const first = space.isTitleInline && visible > 1 ? -1 : 0;
  const top =
    index === 0 ? first : Math.max(first, index - visible + 1, Math.min(position.top, index, stops - visible));

  const move = (steps: number, around: boolean) => () => {
    const to = around && stops > 0 ? (index + steps + stops) % stops : Math.max(0, Math.min(stops - 1, index + steps));
    setPosition({ index: to, top });
    return to !== index;
  };
  useKeys(
    { up: move(-1, wraps), down: move(1, wraps), left: move(-visible, false), right: move(visible, false) },
    { active: !useIsCovered() },
  );
  useReturnHome(() => setPosition({ index: 0, top: 0 }));

  const title = <PageTitle {...heading} width={space.width} index={index} count={items} />;
  const rows = Array.from({ length: Math.max(0, Math.min(visible, stops - top)) }, (_, i) => top + i);
  return (
    <PageFrame
      space={space}
      rowsHeight={stops * pitch}
      title={title}
      scrollbar={{ offset: top - first, visible, total: stops - first }}
    >
      <Box grow={1}>
        {rows.map((row) => (
          <Box key={row < items ? row : "back"} height={pitch}>
            <Box onLayout={({ height }) => setTallest((most) => Math.max(most, height))}>
              <FocusContext value={row === index ? FOCUSED : UNFOCUSED}>
                {row < 0 ? title : row < items ? render(row) : backRow}
              </FocusContext>
            </Box>
          </Box>
        ))}
      </Box>
    </PageFrame>
  );
}
