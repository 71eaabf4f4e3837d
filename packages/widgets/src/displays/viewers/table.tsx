import type { ComponentChildren, VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { Box, Text, usePanel, usePlace, valueOf, type MaybeSignal } from "#renderer";
import { PathContext } from "../../menu/page-context.ts";
import { Gutter } from "../../menu/row.tsx";
import { Scrollbar } from "../../menu/scrollbar.tsx";
import { useReturnHome } from "../../structure/idle-context.ts";
import { useTheme } from "../../theme.tsx";
import type { Size } from "../fitted.tsx";
import { CELL, useRuler } from "../ruler.ts";
import { cellOf, shareWidth, type TableColumn } from "./columns.ts";
import { useViewerKeys, Viewer, type ViewerProps } from "./viewer.tsx";

interface TableContent<Row> {
  columns: readonly TableColumn<Row>[];
  /** Any number of them: only those in view are laid out. */
  rows: MaybeSignal<readonly Row[]>;
  /** Gives the rows a focus, and is called for `enter`. May be async. */
  onSelect?: (row: Row, index: number) => unknown;
}

export interface TableProps<Row> extends ViewerProps, TableContent<Row> {}

/** Rows under column titles. Where the columns cannot stand side by side, each cell gets a line of its own. */
export function Table<Row>({ columns, rows, onSelect, ...page }: TableProps<Row>): VNode {
  return (
    <Viewer {...page} gap={useTheme().titleGap}>
      {({ height }) => <Grid columns={columns} rows={rows} onSelect={onSelect} height={height} />}
    </Viewer>
  );
}

/** Columns are sized for this many rows, from the block of them that is in view. */
const MEASURED_ROWS = 100;
/** Text gives way down to this many characters. Numbers never do. */
const LEAST_TEXT = 6;

function Grid<Row>({ columns, rows, onSelect, height }: TableContent<Row> & Pick<Size, "height">): VNode {
  const theme = useTheme();
  const { kind, grid } = usePanel();
  const { widthOf } = useRuler(theme.font);
  const data = columns.length > 0 ? valueOf(rows) : [];
  const saved = usePlace(`${useContext(PathContext)}/row`, (): Position => position);
  const [position, setPosition] = useState(saved ?? START);
  const [room, setRoom] = useState(0);

  const fitting = Math.max(1, Math.floor(height / theme.rowHeight));
  const from = Math.floor(Math.min(position.row, Math.max(0, data.length - 1)) / MEASURED_ROWS) * MEASURED_ROWS;
  const start = Math.max(0, from - fitting);
  const sample = data.slice(start, from + MEASURED_ROWS + fitting);
  const gap = kind === "cells" ? CELL.width : Math.max(grid, 4);
  const looks = columns.map((column) => {
    const cells = sample.map((row, i) => cellOf(column, row, start + i));
    const hasNumbers = cells.some((cell) => cell.isNumber);
    const content =
      column.width === undefined ? Math.max(0, ...cells.map(({ text }) => widthOf(text))) : column.width * widthOf("0");
    const natural = column.width === undefined ? Math.max(content, widthOf(column.title)) : content;
    const align = column.align ?? (hasNumbers ? "right" : "left");
    const isKept = hasNumbers || align === "right" || column.width !== undefined;
    return { align, natural, least: isKept ? content : Math.min(content, LEAST_TEXT * widthOf("0")) };
  });
  const widths = shareWidth(looks, room - gap * (columns.length - 1), kind === "cells" ? CELL.width : grid);
  const isStacked = !widths && columns.length > 1;
  const linesPerRow = isStacked ? columns.length : 1;

  // With room for few rows, the titles are line -1, which scrolls away.
  const hasFixedHeader = !isStacked && fitting >= 3;
  const first = !isStacked && fitting === 2 ? -1 : 0;
  const visible = fitting - Number(hasFixedHeader);
  const count = data.length * linesPerRow;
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
  useViewerKeys(move, visible, onSelect && count > 0 ? () => onSelect(data[chosen], chosen) : undefined);
  useReturnHome(() => setPosition(START));

  const sideBySide = (texts: readonly string[]) =>
    texts.map((text, i) => (
      <Text key={i} width={widths?.[i] ?? room} align={looks[i].align} ellipsis>
        {text}
      </Text>
    ));
  const contentOf = (line: number) => {
    const index = Math.floor(line / linesPerRow);
    const textOf = (column: TableColumn<Row>) => cellOf(column, data[index], index).text;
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
              {contentOf(top + i)}
            </Line>
          ),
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

interface LineProps {
  gap: number;
  hasGutter: boolean;
  isHeader?: boolean;
  isFocused?: boolean;
  onRoom: (width: number) => void;
  children: ComponentChildren;
}

function Line({ gap, hasGutter, isHeader = false, isFocused = false, onRoom, children }: LineProps): VNode {
  const theme = useTheme();
  const isCells = usePanel().kind === "cells";
  const hasBar = isFocused && theme.focus === "bar";
  return (
    <Box
      direction="row"
      align="center"
      height={theme.rowHeight}
      paddingRight={theme.padding}
      radius={theme.radius}
      inverse={hasBar}
      color={isHeader ? theme.muted : undefined}
    >
      {(hasGutter || !isCells) && <Gutter isMarked={isFocused && !hasBar} />}
      <Box direction="row" grow={1} gap={gap} onLayout={({ width }) => onRoom(width)}>
        {children}
      </Box>
      {isHeader && !isCells && (
        <Box
          position="absolute"
          left={theme.padding}
          right={theme.padding}
          bottom={0}
          height={1}
          background={theme.faint}
        />
      )}
    </Box>
  );
}

function StackedCell({ title, text }: { title: string; text: string }): VNode {
  return (
    <Box direction="row" grow={1} justify="between" paddingLeft="1ch" gap="1ch">
      <Text ellipsis shrink={1000} minWidth="2ch" color={useTheme().muted}>
        {title}
      </Text>
      <Text ellipsis>{text}</Text>
    </Box>
  );
}
