import { usePanel, type Pen, type Shade } from "#renderer";
import { useTheme } from "../../theme.tsx";
import { fractionOf } from "../numbers.ts";
import { CELL } from "../ruler.ts";
import type { Column } from "./resample.ts";
import type { Scale } from "./scale.ts";

type Columns = readonly (Column | undefined)[];

/** A chart's bars give way to icons and letters when a character panel runs out of glyphs. */
export const CHART_PRIORITY = -1;

/** The shade of the area under a trace, on panels with grays. */
export function useAreaShade(): Shade | undefined {
  const { faint, background } = useTheme();
  return usePanel().depth > 1 ? background + 0.6 * (faint - background) : undefined;
}

export function rowOf(value: number, { min, max }: Scale, pen: Pen): number {
  return Math.round((1 - fractionOf(value, min, max)) * (pen.height - 1));
}

/** Like the two below, it ends at the canvas's right edge. */
export function drawArea(pen: Pen, columns: Columns, scale: Scale, shade: Shade | undefined): void {
  if (shade === undefined) return;
  columns.forEach((column, i) => {
    if (column) pen.fillRect(pen.width - columns.length + i, rowOf(column.low, scale, pen), 1, pen.height, shade);
  });
}

/** A line that reaches every column's extremes, so that no spike is lost. */
export function drawTrace(pen: Pen, columns: Columns, scale: Scale): void {
  const row = (value: number) => rowOf(value, scale, pen);
  columns.forEach((column, i) => {
    if (!column) return;
    const [x, previous] = [pen.width - columns.length + i, columns[i - 1]];
    if (previous) pen.line(x - 1, row(previous.last), x, row(column.first));
    pen.line(x, row(column.low), x, row(column.high));
  });
}

/** A bar a cell. They all rise from the bottom, so they need only the eight heights that a cell has. */
export function drawCellBars(pen: Pen, columns: Columns, scale: Scale): void {
  columns.forEach((column, i) => {
    const x = pen.width - (columns.length - i) * CELL.width;
    if (column) pen.fillRect(x, rowOf(column.mean, scale, pen), CELL.width, pen.height);
  });
}
