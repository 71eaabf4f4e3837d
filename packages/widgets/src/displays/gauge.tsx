import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Box, Image, Text, usePanel, valueOf, type MaybeSignal } from "#renderer";
import { useTheme } from "../theme.tsx";
import { digitHeight, PixelReading } from "./digits/big-digits.tsx";
import { Fitted, type PlacementProps, type Size } from "./fitted.tsx";
import { HEIGHT_PER_RADIUS, ringStencil } from "./gauge-ring.ts";
import { formatReading, fractionOf } from "./numbers.ts";
import { ProgressBar } from "./progress-bar.tsx";
import { textWidth, useRuler } from "./ruler.ts";

export interface GaugeProps extends PlacementProps {
  value: MaybeSignal<number>;
  /** Default 0. */
  min?: MaybeSignal<number>;
  /** Default 100. */
  max?: MaybeSignal<number>;
  /** What is measured. */
  label?: MaybeSignal<string>;
  /** Put straight after the number, so begin it with a space if you want one. */
  unit?: string;
  /** Default: enough to show about a hundredth of the range. */
  decimals?: number;
}

interface Reading {
  readonly fraction: number;
  readonly text: string;
  /** The longer of the range's ends, written out. */
  readonly longest: string;
  readonly label: string;
  readonly unit: string;
}

/** In pixels. A smaller dial has no room for its number. */
const MIN_RADIUS = 18;
/** Below this, a wide box reads better as a bar. */
const ROOMY_RADIUS = 24;

/** A dial with its reading in the middle. On a character panel, or in a box too small for a dial, it is a labelled bar. */
export function Gauge({ value, min = 0, max = 100, label = "", unit = "", decimals, ...element }: GaugeProps): VNode {
  const { rowHeight } = useTheme();
  const isCells = usePanel().kind === "cells";
  const [current, low, high] = [valueOf(value), valueOf(min), valueOf(max)];
  const places = decimals ?? Math.max(0, Math.min(6, Math.ceil(1.5 - Math.log10(Math.abs(high - low) || 100))));
  const [first, last] = [formatReading(low, places), formatReading(high, places)];
  const reading: Reading = {
    fraction: fractionOf(current, low, high),
    text: formatReading(current, places),
    longest: first.length > last.length ? first : last,
    label: valueOf(label),
    unit,
  };
  const naturalWidth = (height: number) =>
    isCells || height < MIN_RADIUS * HEIGHT_PER_RADIUS ? "12ch" : 2 * Math.floor(height / HEIGHT_PER_RADIUS);
  return (
    <Fitted naturalWidth={naturalWidth} naturalHeight={(isCells ? 2 : 4) * rowHeight} {...element}>
      {(size) => {
        const radius = Math.floor(Math.min(size.width / 2, size.height / HEIGHT_PER_RADIUS));
        const isStrip = radius < ROOMY_RADIUS && size.width >= 3 * size.height;
        return isCells || isStrip || radius < MIN_RADIUS ? (
          <Meter {...reading} size={size} />
        ) : (
          <Dial {...reading} radius={radius} />
        );
      }}
    </Fitted>
  );
}

function Dial({ fraction, label, radius, ...reading }: Reading & { radius: number }): VNode {
  const theme = useTheme();
  const isSmooth = usePanel().depth > 1;
  const thickness = Math.max(3, Math.round(radius / 6.5));
  // Without gray, the track is a hairline around the arc.
  const track = useMemo(
    () => ringStencil({ radius, thickness: isSmooth ? thickness : 1 }, 1, isSmooth),
    [radius, isSmooth],
  );
  const arc = useMemo(() => ringStencil({ radius, thickness }, fraction, isSmooth), [radius, fraction, isSmooth]);
  const inner = radius - thickness;
  const font = radius >= 3 * theme.font.lineHeight ? theme.font : theme.smallFont;
  const room = {
    width: 2 * Math.round(inner * 0.82),
    height: Math.max(theme.font.lineHeight, Math.round(inner * 0.7)),
  };
  const top = Math.min(
    radius - (room.height >> 1),
    label ? track.height - font.lineHeight - room.height - 1 : Infinity,
  );
  // A unit that would leave the number small joins the label instead.
  const caption = `${label} ${reading.unit.trim()}`.trim();
  const isUnitBelow =
    digitHeight({ ...reading, size: room }, theme) === 0 &&
    digitHeight({ ...reading, unit: "", size: room }, theme) > 0 &&
    textWidth(caption, font) <= room.width;
  return (
    <Box width={track.width} height={track.height} alignSelf="center">
      <Image position="absolute" src={track} stencil color={theme.faint} />
      <Image position="absolute" src={arc} stencil />
      <Box position="absolute" left={radius - room.width / 2} top={top} {...room} justify="center">
        <PixelReading {...reading} unit={isUnitBelow ? "" : reading.unit} align="center" size={room} />
      </Box>
      <Text
        position="absolute"
        left={radius - room.width / 2}
        width={room.width}
        bottom={0}
        font={font}
        color={theme.muted}
        align="center"
        ellipsis
      >
        {isUnitBelow ? caption : label}
      </Text>
    </Box>
  );
}

function Meter({ fraction, text, longest, label, unit, size }: Reading & { size: Size }): VNode {
  const theme = useTheme();
  const { lineHeight, widthOf } = useRuler(theme.font);
  const isStacked = size.height >= lineHeight + 8;
  const numberWidth = Math.max(widthOf(text + unit), widthOf(longest + unit));
  const hasBarInLine = !isStacked && size.width >= widthOf(`${label} 000 `) + numberWidth;
  const hasLabel = label !== "" && size.width >= Math.min(widthOf(`${label} `), widthOf("0000 ")) + numberWidth;
  return (
    <>
      <Box direction="row" align="center" justify="end" gap="1ch">
        {hasLabel && (
          <Text ellipsis grow={hasBarInLine ? 0 : 1} color={theme.muted}>
            {label}
          </Text>
        )}
        {hasBarInLine && <ProgressBar grow={1} value={fraction} />}
        <Text width={Math.min(size.width, hasBarInLine ? numberWidth : widthOf(text + unit))} ellipsis align="right">
          {text + unit}
        </Text>
      </Box>
      {isStacked && <ProgressBar value={fraction} />}
    </>
  );
}
