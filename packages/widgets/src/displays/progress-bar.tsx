import type { VNode } from "preact";
import { Canvas, usePanel, valueOf, type Bindable, type ElementProps, type MaybeSignal, type Pen } from "#renderer";
import { useTheme, type Theme } from "../theme.tsx";
import { fractionOf } from "./numbers.ts";

export interface ProgressBarProps extends Bindable<ElementProps> {
  value: MaybeSignal<number>;
  /** Default 0. */
  min?: MaybeSignal<number>;
  /** Default 1. */
  max?: MaybeSignal<number>;
}

/** A bar as wide as it is stretched, with five steps a cell on a character panel. */
export function ProgressBar({ value, min = 0, max = 1, ...element }: ProgressBarProps): VNode {
  const theme = useTheme();
  const { kind, depth } = usePanel();
  const draw = (pen: Pen) => {
    const fraction = fractionOf(valueOf(value), valueOf(min), valueOf(max));
    if (kind === "cells") pen.fillRect(0, 0, fraction * pen.width, pen.height);
    else if (depth === 1) drawOutlined(pen, fraction);
    else drawOnTrack(pen, fraction, theme);
  };
  const height = kind === "cells" ? "1lh" : Math.max(6, (theme.font.lineHeight >> 2) * 2);
  return <Canvas height={height} minWidth="2ch" {...element} draw={draw} />;
}

function drawOutlined(pen: Pen, fraction: number): void {
  const inset = pen.height >= 5 ? 2 : 1;
  pen.rect(0, 0, pen.width, pen.height);
  pen.fillRect(inset, inset, fraction * (pen.width - 2 * inset), pen.height - 2 * inset);
}

function drawOnTrack(pen: Pen, fraction: number, theme: Theme): void {
  const fillRounded = (width: number, shade?: number) => {
    pen.fillRect(0, 1, width, pen.height - 2, shade);
    pen.fillRect(1, 0, Math.min(width - 1, pen.width - 2), pen.height, shade);
  };
  fillRounded(pen.width, theme.faint);
  fillRounded(Math.round(fraction * pen.width));
}
