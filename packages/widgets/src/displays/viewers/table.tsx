import type { VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { Box, Text, usePanel, usePlace, valueOf, type MaybeSignal } from "#renderer";
import { BackContext, PathContext } from "../../menu/page-context.ts";
import { Scrollbar } from "../../menu/scrollbar.tsx";
import { useReturnHome } from "../../structure/idle-context.ts";
import { useTheme } from "../../theme.tsx";
import type { Size } from "../fitted.tsx";
import { CELL, useRuler } from "../ruler.ts";
import { cellOf, measureColumn, shareWidth, type TableColumn } from "./columns.ts";
import { BackLabel, Line, StackedCell } from "./table-line.tsx";
import { useViewerKeys, Viewer, type ViewerProps } from "./viewer.tsx";

interface TableContent<Row> {
  columns: readonly TableColumn<Row>[];
  /** Any number of them: only those in view are laid out. */
  rows: MaybeSignal<readonly Row[]>;
  /** Gives the rows a focus, and is called for `enter`. May be async. */
  onSelect?: (row: Row, index: number) => unknown;
  /** Shown while there are no rows. Default: the theme's word. */
  emptyLabel?: string;
}

export interface TableProps<Row> extends ViewerProps, TableContent<Row> {}

/** Rows under column titles. Where the columns cannot stand side by side, each cell gets a line of its own. */
export function Table<Row>({ columns, rows, onSelect, emptyLabel, ...page }: TableProps<Row>): VNode {
  return (
    <Viewer {...page} gap={useTheme().titleGap}>
      {({ height }) => <Grid {...{ columns, rows, onSelect, emptyLabel, height }} />}
    </Viewer>
  );
}

/** Columns are sized for this many rows, from the block of them that is in view. */
const MEASURED_ROWS = 100;

function Grid<Row>({ columns, rows, onSelect, emptyLabel, height }: TableContent<Row> & Pick<Size, "height">): VNode {
  const theme = useTheme();
  const { kind, grid } = usePanel();
  const { widthOf } = useRuler(theme.font);
  const data = columns.length > 0 ? valueOf(rows) : [];
  const onBack = useContext(BackContext);
  const saved = usePlace(`${useContext(PathContext)}/row`, (): Position => position);
  const [position, setPosition] = useState(saved ?? START);
  const [room, setRoom] = useState(0);

  const fitting = Math.max(1, Math.floor(height / theme.rowHeight));
  const from = Math.floor(Math.min(position.row, Math.max(0, data.length - 1)) / MEASURED_ROWS) * MEASURED_ROWS;
  const start = Math.max(0, from - fitting);
  const sample = data.slice(start, from + MEASURED_ROWS + fitting);
  const gap = Math.ceil(widthOf("0") / grid) * grid;
  const looks = columns.map((column) =>
    measureColumn(
      column,
      sample.map((row, i) => cellOf(column, row, start + i, theme.words)),
      widthOf,
    ),
  );
  const widths = shareWidth(looks, room - gap * (columns.length - 1), kind === "cells" ? CELL.width : grid);
  const isStacked = !widths && columns.length > 1;
  const linesPerRow = isStacked ? columns.length : 1;

  // With room for few rows, the titles are line -1, which scrolls away.
  const hasFixedHeader = !isStacked && fitting >= 3;
  const first = !isStacked && fitting === 2 ? -1 : 0;
  const visible = fitting - Number(hasFixedHeader);
  const cellLines = data.length * linesPerRow;
  // Where `enter` chooses a row, a last line does the leaving, as in a menu.
  const hasBackLine = onSelect !== undefined && onBack !== undefined && cellLines > 0;
  const count = cellLines + Number(hasBackLine);
  const lastTop = Math.max(first, count - visible);
  const focus = Math.max(0, Math.min(count - 1, position.focus));
  const free = Math.max(first, Math.min(lastTop, position.top));
  const top = !onSelect ? free : focus === 0 ? first : Math.max(focus - visible + 1, Math.min(free, focus));
  const move = (by: number) => {
    const to = onSelect ? Math.max(0, Math.min(count - 1, focus + by)) : Math.max(first, Math.min(lastTop, top + by));
    const row = Math.floor(Math.max(0, to) / linesPerRow);
    setPosition(onSelect ? { top, focus: to, row } : { top: to, focus: 0, row });
    return to !== (onSelect ? focus : top);
  };
  const chosen = Math.floor(focus / linesPerRow);
  useViewerKeys(move, visible, onSelect && focus < cellLines ? () => onSelect(data[chosen], chosen) : undefined);
  useReturnHome(() => setPosition(START));

  const sideBySide = (texts: readonly string[]) =>
    texts.map((text, i) => (
      <Text key={i} width={widths?.[i] ?? room} align={looks[i].align} ellipsis>
        {text}
      </Text>
    ));
  const contentOf = (line: number) => {
    const index = Math.floor(line / linesPerRow);
    const textOf = (column: TableColumn<Row>) => cellOf(column, data[index], index, theme.words).text;
    if (!isStacked) return sideBySide(columns.map(textOf));
    const column = columns[line % linesPerRow];
    return line % linesPerRow === 0 ? (
      <Text ellipsis>{textOf(column)}</Text>
    ) : (
      <StackedCell title={column.title} text={textOf(column)} />
    );
  };
  const lineProps = { gap, hasGutter: onSelect !== undefined, onRoom: setRoom };
  const header = (
    <Line key="header" {...lineProps} isHeader>
      {sideBySide(columns.map(({ title }) => title))}
    </Line>
  );
  return (
    <Box direction="row" height={fitting * theme.rowHeight}>
      <Box grow={1}>
        {hasFixedHeader && header}
        {Array.from({ length: Math.min(visible, count - top) }, (_, i) =>
          top + i < 0 ? (
            header
          ) : (
            <Line key={i} {...lineProps} isFocused={onSelect && top + i === focus}>
              {top + i < cellLines ? contentOf(top + i) : <BackLabel />}
            </Line>
          ),
        )}
        {count === 0 && (
          <Line {...lineProps}>
            <Text ellipsis color={theme.muted}>
              {emptyLabel ?? theme.words.empty}
            </Text>
          </Line>
        )}
      </Box>
      <Scrollbar offset={top - first} visible={visible} total={count - first} />
    </Box>
  );
}

/** The first line in view, the focused line, and the row that was moved to. */
interface Position {
  readonly top: number;
  readonly focus: number;
  readonly row: number;
}

const START: Position = { top: -1, focus: 0, row: 0 };
