import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Box, Canvas, Text, usePanel, valueOf, type MaybeSignal } from "#renderer";
import { useTheme, type Theme } from "../../theme.tsx";
import { Fitted, type PlacementProps, type Size } from "../fitted.tsx";
import { formatReading } from "../numbers.ts";
import { CELL, textWidth, useRuler } from "../ruler.ts";
import { cellDigitsWidth, drawCellDigits } from "./cell-digits.ts";
import { digitFont, digitsWidth, isAllDigits } from "./digit-font.ts";

export interface BigDigitsProps extends PlacementProps {
  /** A number, or text made of digits, `.`, `:`, `+`, `-` and spaces. Other text is shown in an ordinary font. */
  value: MaybeSignal<number | string>;
  /** For a number: how many decimals to show. Default: as many as it has, up to six. */
  decimals?: number;
  /** In smaller letters after the digits. */
  unit?: MaybeSignal<string>;
  /** Default `center`. */
  align?: "left" | "center" | "right";
}

/** A reading as large as its box allows, and in ordinary text where that is all there is room for. */
export function BigDigits({ value, decimals, unit = "", align = "center", ...element }: BigDigitsProps): VNode {
  const theme = useTheme();
  const isCells = usePanel().kind === "cells";
  const { widthOf } = useRuler(theme.font);
  const current = valueOf(value);
  const reading = {
    text: typeof current === "string" ? current : formatReading(current, decimals),
    unit: valueOf(unit),
    align,
  };
  const naturalWidth = (height: number) => {
    const { text, unit: suffix } = reading;
    if (!isAllDigits(text) || height < (isCells ? 2 * CELL.height : MIN_HEIGHT)) return widthOf(text + suffix);
    return isCells ? cellDigitsWidth(text) + widthOf(suffix) : widthAt(heightWithin(height), text, suffix, theme);
  };
  return (
    <Fitted naturalWidth={naturalWidth} naturalHeight={2 * theme.rowHeight} {...element}>
      {(size) => (isCells ? <CellReading {...reading} size={size} /> : <PixelReading {...reading} size={size} />)}
    </Fitted>
  );
}

interface ReadingProps {
  text: string;
  unit: string;
  align: "left" | "center" | "right";
  size: Size;
  /** The longest text expected, so that the digits keep their size as the value changes. */
  longest?: string;
}

const JUSTIFY = { left: "start", center: "center", right: "end" } as const;
/** In pixels. Below it, a font that was made for its size reads better. */
const MIN_HEIGHT = 12;

function CellReading({ text, unit, align, size }: ReadingProps): VNode {
  const { widthOf } = useRuler(useTheme().font);
  const width = isAllDigits(text) ? cellDigitsWidth(text) : Infinity;
  if (size.height < 2 * CELL.height || width + widthOf(unit) > size.width)
    return (
      <Text ellipsis align={align}>
        {text + unit}
      </Text>
    );
  return (
    <Box direction="row" justify={JUSTIFY[align]} align={isRaised(unit) ? "start" : "end"}>
      <Canvas
        width={width}
        height={size.height >= 4 * CELL.height ? "4lh" : "2lh"}
        priority={1}
        draw={(pen) => drawCellDigits(pen, text)}
      />
      <Text wrap={false}>{unit}</Text>
    </Box>
  );
}

/** The height of the digits in a box that is `height` high. They keep a margin, as a line of text does. */
function heightWithin(height: number): number {
  return height - 2 * Math.floor(height / 14);
}

/** The largest digits that fit beside their unit, or 0 if ordinary text is better. */
export function digitHeight({ text, unit, size, longest = text }: Omit<ReadingProps, "align">, theme: Theme): number {
  const fits = (height: number) =>
    [text, longest].every((digits) => widthAt(height, digits, unit, theme) <= size.width);
  if (!isAllDigits(text) || !fits(MIN_HEIGHT)) return 0;
  let height = heightWithin(size.height);
  while (height > MIN_HEIGHT && !fits(height)) height--;
  return height >= MIN_HEIGHT ? height : 0;
}

export function PixelReading({ text, unit, align, size, longest }: ReadingProps): VNode {
  const theme = useTheme();
  const isSmooth = usePanel().depth > 1;
  const height = digitHeight({ text, unit, size, longest }, theme);
  const font = useMemo(() => digitFont(height, isSmooth), [height, isSmooth]);
  if (height === 0) {
    const fits = [theme.largeFont, theme.font].find(
      (plain) => plain.ascent <= size.height && textWidth(text + unit, plain) <= size.width,
    );
    return (
      <Text ellipsis align={align} font={fits ?? theme.smallFont}>
        {text + unit}
      </Text>
    );
  }
  const unitFont = unitFontFor(height, theme);
  const { ascent, descent } = unitFont;
  const capitals = unitFont.glyph(0x30)?.top ?? ascent;
  const margin = (size.height - height) >> 1;
  // A unit on the baseline is lifted where the box would cut off a tail.
  const lift = /[gjpqyµ/]/.test(unit) ? Math.max(0, descent - margin) : 0;
  const unitTop = margin + (isRaised(unit) ? capitals - ascent : height - ascent - lift);
  return (
    <Box direction="row" justify={JUSTIFY[align]} gap={unit ? 1 : 0} height={size.height}>
      <Text shrink={0} wrap={false} font={font} height={height} alignSelf="center">
        {text}
      </Text>
      <Box shrink={0} scrollY={-unitTop}>
        <Text wrap={false} font={unitFont} color={theme.muted}>
          {unit.trim()}
        </Text>
      </Box>
    </Box>
  );
}

/** Degrees belong at the top of the digits, and other units on their baseline. */
function isRaised(unit: string): boolean {
  return unit.trimStart().startsWith("°");
}

function unitFontFor(height: number, { font, largeFont }: Theme): Theme["font"] {
  return height >= 2 * largeFont.lineHeight ? largeFont : font;
}

function widthAt(height: number, text: string, unit: string, theme: Theme): number {
  return digitsWidth(text, height) + (unit ? 1 + textWidth(unit.trim(), unitFontFor(height, theme)) : 0);
}
