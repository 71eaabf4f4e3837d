import type { VNode } from "preact";
import { graphemes } from "#fonts";
import { Box, Canvas, Text, usePanel, valueOf, type MaybeSignal, type Pen } from "#renderer";
import { useTheme } from "../../theme.tsx";
import { Fitted, type Size } from "../fitted.tsx";
import { formatShort, fractionOf } from "../numbers.ts";
import { ProgressBar } from "../progress-bar.tsx";
import { CELL, useRuler } from "../ruler.ts";
import { resample } from "./resample.ts";
import { scaleOf, type ChartProps, type Scale } from "./scale.ts";
import { CHART_PRIORITY, useAreaShade } from "./trace.ts";

export interface BarChartProps extends ChartProps {
  /** One for each bar. With labels, the values are written out too, where they fit. */
  labels?: MaybeSignal<readonly string[]>;
  /** A row for each bar, in place of a column. Rows that do not fit are left out. Default `false`. */
  horizontal?: boolean;
  /** Writes the values. Default: short numbers such as `0.5` and `20k`. */
  format?: (value: number) => string;
}

interface BarsProps extends Pick<BarChartProps, "values" | "labels" | "min" | "max"> {
  format: (value: number) => string;
  size: Size;
}

/** A bar for each value. The scale includes 0 unless `min` or `max` says otherwise. */
export function BarChart({
  values,
  labels,
  min,
  max,
  horizontal,
  format = formatShort,
  ...element
}: BarChartProps): VNode {
  const { rowHeight } = useTheme();
  const isCells = usePanel().kind === "cells";
  const rows = horizontal ? Math.min(MAX_NATURAL_ROWS, valueOf(values).length) : isCells ? 2 : 3;
  const Bars = horizontal ? Rows : Columns;
  const describe = (value: number) => (Number.isFinite(value) ? format(value) : "-");
  return (
    <Fitted naturalWidth={() => "12ch"} naturalHeight={rows * rowHeight} {...element}>
      {(size) => <Bars {...{ values, labels, min, max, size }} format={describe} />}
    </Fitted>
  );
}

const MAX_NATURAL_ROWS = 64;

function Rows({ values, labels = [], format, size, ...bounds }: BarsProps): VNode {
  const theme = useTheme();
  const { kind, grid } = usePanel();
  const { lineHeight, widthOf } = useRuler(theme.font);
  const data = valueOf(values);
  const scale = scaleOf([data, [0]], bounds);
  // Spare height spreads the rows a little, in steps that keep their text on the panel's grid.
  const share = Math.min(1.5 * theme.rowHeight, size.height / data.length);
  const height = kind === "cells" ? lineHeight : Math.max(lineHeight, Math.floor(share / grid) * grid);
  const rows = Array.from({ length: Math.min(data.length, Math.max(1, Math.floor(size.height / height))) }, (_, i) => ({
    label: valueOf(labels)[i] ?? "",
    text: format(data[i]),
  }));
  const labelWidth = Math.min(size.width * 0.4, Math.max(0, ...rows.map(({ label }) => widthOf(label))));
  // Room for the scale's end as well, so that the bars keep their length as the values change.
  const textWidth = Math.max(widthOf(format(scale.max)), ...rows.map(({ text }) => widthOf(text)));
  return (
    <Box grow={1}>
      {rows.map(({ label, text }, i) => (
        <Box key={i} direction="row" align="center" height={height} gap="1ch">
          {labelWidth > 0 && (
            <Text width={labelWidth} ellipsis>
              {label}
            </Text>
          )}
          <ProgressBar grow={1} value={data[i]} {...scale} />
          {labelWidth > 0 && labelWidth + textWidth <= size.width * 0.7 && (
            <Text width={textWidth} wrap={false} align="right" color={theme.muted}>
              {text}
            </Text>
          )}
        </Box>
      ))}
    </Box>
  );
}

function Columns({ values, labels = [], format, size, ...bounds }: BarsProps): VNode {
  const theme = useTheme();
  const { kind, depth } = usePanel();
  const isCells = kind === "cells";
  // The dimmest of four grays is too bright to stand behind every bar.
  const hasTracks = depth === 4;
  const { lineHeight, widthOf } = useRuler(theme.smallFont);
  const areaShade = useAreaShade();
  const [data, names] = [valueOf(values), valueOf(labels)];
  const scale = scaleOf([data, [0]], bounds);
  const unit = isCells ? CELL.width : 1;
  const room = size.width / unit;
  const bars = resample(data, Math.min(data.length, room)).map((column) => column?.mean ?? NaN);
  const units = Math.floor(room / Math.max(1, bars.length));
  const pitch = units * unit;
  const gap = units < 2 ? 0 : isCells ? unit : Math.max(1, Math.round(pitch / 4));

  const texts = bars.map(format);
  const hasLabels =
    names.length > 0 && bars.length === data.length && pitch >= widthOf("M") && size.height >= 2 * lineHeight;
  const hasTexts =
    hasLabels && size.height >= 4 * lineHeight && texts.every((text) => widthOf(text) <= pitch - (isCells ? gap : 1));
  const spacing = isCells ? 0 : 1;
  const plotHeight = size.height - (Number(hasTexts) + Number(hasLabels)) * (lineHeight + spacing);
  // Hanging bars would need eight more glyphs, so on cells every bar stands on the bottom.
  const extents = bars.map((value) => extentOf(value, isCells ? scale.min : 0, scale, plotHeight));
  const draw = (pen: Pen) =>
    extents.forEach(([top, bottom], i) => {
      const x = i * pitch + (isCells ? 0 : gap >> 1);
      if (hasTracks) pen.fillRect(x, 0, pitch - gap, pen.height, areaShade);
      if (Number.isFinite(bars[i])) pen.fillRect(x, top, pitch - gap, bottom - top);
    });
  const captionWidth = pitch - (isCells ? gap : 0);
  const caption = (text: string, i: number, top: number, color?: number) => (
    <Text
      key={i}
      position="absolute"
      left={i * pitch}
      top={top}
      width={captionWidth}
      align="center"
      wrap={false}
      color={color}
    >
      {cutToFit(text, captionWidth - spacing, widthOf)}
    </Text>
  );
  return (
    <Box
      grow={1}
      width={bars.length * pitch}
      alignSelf="center"
      paddingTop={hasTexts ? lineHeight + spacing : 0}
      font={theme.smallFont}
    >
      <Canvas height={plotHeight} priority={CHART_PRIORITY} draw={draw} />
      {hasTexts && texts.map((text, i) => caption(text, i, hasTracks || isCells ? 0 : extents[i][0]))}
      {hasLabels && bars.map((_, i) => caption(names[i] ?? "", i, size.height - lineHeight, theme.muted))}
    </Box>
  );
}

/** The rows between a value and the base. There is always one, so that 0 differs from a gap. */
function extentOf(value: number, base: number, { min, max }: Scale, height: number): [top: number, bottom: number] {
  const [a, b] = [value, base].map((level) => Math.round((1 - fractionOf(level, min, max)) * height));
  const top = a === b ? Math.max(0, a - 1) : Math.min(a, b);
  return [top, Math.max(a, b, top + 1)];
}

/** Under a narrow bar, "Mo" says more than "M…". */
function cutToFit(text: string, room: number, widthOf: (text: string) => number): string {
  const chars = graphemes(text).slice(0, room);
  while (chars.length > 1 && widthOf(chars.join("")) > room) chars.pop();
  return chars.join("");
}
