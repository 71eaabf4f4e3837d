import type { Words } from "../../theme.tsx";
import { formatReading } from "../numbers.ts";

export interface TableColumn<Row> {
  readonly title: string;
  /** The name of the row's property to show, or a function that gives the cell. */
  readonly value: keyof Row | ((row: Row, index: number) => string | number);
  /** For numbers. Default: as many as each has, up to six. */
  readonly decimals?: number;
  /** Default: `right` for numbers, and otherwise `left`. */
  readonly align?: "left" | "right";
  /** In characters. Default: what the cells need. */
  readonly width?: number;
}

/** No panel shows more of a cell than this. */
const MAX_CELL_LENGTH = 200;

export interface Cell {
  readonly text: string;
  readonly isNumber: boolean;
}

export function cellOf<Row>({ value, decimals }: TableColumn<Row>, row: Row, index: number, words: Words): Cell {
  const cell: unknown = typeof value === "function" ? value(row, index) : row[value];
  if (typeof cell === "number") return { text: formatReading(cell, decimals), isNumber: true };
  const text = typeof cell === "boolean" ? (cell ? words.yes : words.no) : String((cell as string | undefined) ?? "-");
  return { text: text.slice(0, MAX_CELL_LENGTH).replace(/[\r\n]+/g, " "), isNumber: false };
}

/** Text gives way down to this many characters. Numbers never do. */
const LEAST_TEXT = 6;

/** How a column is aligned and how wide it wants to be, from a sample of its cells. */
export function measureColumn<Row>(
  column: TableColumn<Row>,
  cells: readonly Cell[],
  widthOf: (text: string) => number,
): ColumnNeed & { align: "left" | "right" } {
  const hasNumbers = cells.some((cell) => cell.isNumber);
  const align = column.align ?? (hasNumbers ? "right" : "left");
  if (column.width !== undefined) {
    const width = Math.max(0, Math.min(MAX_CELL_LENGTH, column.width) || 0) * widthOf("0");
    return { align, natural: width, least: width };
  }
  const content = Math.max(0, ...cells.map(({ text }) => widthOf(text)));
  const least = hasNumbers || align === "right" ? content : Math.min(content, LEAST_TEXT * widthOf("0"));
  return { align, natural: Math.max(content, widthOf(column.title)), least };
}

/** In pixels. */
export interface ColumnNeed {
  readonly natural: number;
  readonly least: number;
}

/**
 * Widths that fill `room`, in steps of `unit`: all share what is spare, and the widest give up what is short.
 * Nothing if even the least widths are too much.
 */
export function shareWidth(needs: readonly ColumnNeed[], room: number, unit: number): number[] | undefined {
  const inUnits = (width: number) => Math.ceil(width / unit);
  const least = needs.map((need) => inUnits(need.least));
  const widths = needs.map((need) => inUnits(need.natural));
  let spare = widths.reduce((left, width) => left - width, Math.floor(room / unit));
  for (; spare < 0; spare++) {
    const widest = Math.max(...widths.filter((width, i) => width > least[i]));
    const index = widths.findIndex((width, i) => width === widest && width > least[i]);
    if (index < 0) return undefined;
    widths[index]--;
  }
  const share = Math.floor(spare / widths.length);
  return widths.map((width, i) => (width + (i === 0 ? spare - share * (widths.length - 1) : share)) * unit);
}
