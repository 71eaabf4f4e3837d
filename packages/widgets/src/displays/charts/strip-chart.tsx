import type { VNode } from "preact";
import { Box, Canvas, Text, usePanel, valueOf, type MaybeSignal, type Pen } from "#renderer";
import { useTheme } from "../../theme.tsx";
import { Fitted, type Size } from "../fitted.tsx";
import { formatShort } from "../numbers.ts";
import { CELL, useRuler } from "../ruler.ts";
import { newest, resample } from "./resample.ts";
import { roundScaleOf, type ChartProps, type Scale } from "./scale.ts";
import { CHART_PRIORITY, drawArea, drawCellBars, drawTrace, rowOf, useAreaShade } from "./trace.ts";

export interface StripChartProps extends ChartProps {
  /** A dashed line, such as a set point: one level, or a second series. Character panels leave it out. */
  target?: MaybeSignal<number | ArrayLike<number> | undefined>;
  /** Pixels from one value to the next. On a character panel it is always a cell. Default 2. */
  step?: number;
  /** Labels the scale on the left, where there is room. Default `true`. */
  axis?: boolean;
  /** Writes the labels. Default: short numbers such as `0.5` and `20k`. */
  format?: (value: number) => string;
}

/** The newest values that fit, entering from the right as on a chart recorder. */
export function StripChart({ values, min, max, target, step, axis, format, ...element }: StripChartProps): VNode {
  const { rowHeight } = useTheme();
  return (
    <Fitted naturalWidth={() => "12ch"} naturalHeight={(usePanel().kind === "cells" ? 2 : 3) * rowHeight} {...element}>
      {(size) => <Strip {...{ values, min, max, target, step, axis, format, size }} />}
    </Fitted>
  );
}

function Strip({
  values,
  target,
  step = 2,
  axis = true,
  format,
  size,
  ...bounds
}: StripChartProps & { size: Size }): VNode {
  const theme = useTheme();
  const { kind, depth, grid } = usePanel();
  const { lineHeight, widthOf } = useRuler(theme.smallFont);
  const areaShade = useAreaShade();
  const isCells = kind === "cells";
  const pitch = isCells ? CELL.width : Math.max(1, Math.min(size.width, Math.round(step) || 1));
  const gap = isCells ? CELL.width : 2;
  const [data, goal] = [valueOf(values), valueOf(target) ?? NaN];
  const viewOf = (width: number) => {
    const count = isCells ? width / pitch : Math.ceil((width - 1) / pitch) + 1;
    const shown = newest(data, count);
    const goals = isCells ? [] : typeof goal === "number" ? Array<number>(count).fill(goal) : newest(goal, count);
    const scale = roundScaleOf([shown, goals], bounds);
    const { min, max } = scale;
    const levels = size.height >= 6 * lineHeight ? [max, max / 2 + min / 2, min] : [max, min];
    const labels = format ? levels.map((level) => format(level)) : distinctLabels(levels);
    return {
      shown,
      goals,
      scale,
      levels,
      labels,
      labelWidth: Math.ceil((Math.max(...labels.map(widthOf)) + gap) / grid) * grid,
    };
  };
  // The axis hides the oldest values, which then must not count for its scale.
  const whole = viewOf(size.width);
  const hasAxis = axis && size.height >= 2 * lineHeight && whole.labelWidth <= size.width / 2.5;
  const { shown, goals, scale, levels, labels, labelWidth } = hasAxis ? viewOf(size.width - whole.labelWidth) : whole;
  const axisWidth = Math.max(whole.labelWidth, labelWidth);

  const columnsOf = (series: number[]) => resample(series, Math.max(0, (series.length - 1) * pitch + 1));
  const draw = (pen: Pen) => {
    if (isCells) return drawCellBars(pen, resample(shown, shown.length), scale);
    const columns = columnsOf(shown);
    drawArea(pen, columns, scale, areaShade);
    if (hasAxis) drawRules(pen, levels, scale, depth > 1 ? theme.faint : undefined);
    columnsOf(goals).forEach((column, i, { length }) => {
      const x = pen.width - length + i;
      if (column && x % 4 < 2) pen.pixel(x, rowOf(column.mean, scale, pen), theme.muted);
    });
    return drawTrace(pen, columns, scale);
  };
  return (
    <Box direction="row" grow={1}>
      {hasAxis && (
        <Box width={axisWidth} paddingRight={gap} justify="between" font={theme.smallFont} color={theme.muted}>
          {labels.map((label, i) => (
            <Text key={i} wrap={false} align="right">
              {label}
            </Text>
          ))}
        </Box>
      )}
      <Canvas grow={1} priority={CHART_PRIORITY} draw={draw} />
    </Box>
  );
}

/** The axis, and a dotted rule for each label. */
function drawRules(pen: Pen, levels: readonly number[], scale: Scale, shade: number | undefined): void {
  pen.fillRect(0, 0, 1, pen.height, shade);
  pen.fillRect(0, pen.height - 1, pen.width, 1, shade);
  for (const level of levels)
    for (let x = 0; x < pen.width; x += shade === undefined ? 8 : 4) pen.pixel(x, rowOf(level, scale, pen), shade);
}

/** With as few digits as give each level exactly, so that 1013 and 1013.5 do not read the same. */
function distinctLabels(levels: readonly number[]): string[] {
  const tolerance = Math.abs(levels[0] / 2 - levels[1] / 2) / 50;
  let digits = 3;
  while (digits < 15 && levels.some((level) => Math.abs(Number(level.toPrecision(digits)) - level) > tolerance))
    digits++;
  return levels.map((level) => formatShort(level, digits));
}
