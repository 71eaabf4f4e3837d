import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Rect } from "#core";
import {
  Box,
  Text,
  useActive,
  useClock,
  usePanel,
  valueOf,
  type Bindable,
  type ElementProps,
  type MaybeSignal,
  type PanelInfo,
} from "#renderer";

export interface MarqueeProps extends Bindable<ElementProps> {
  text: MaybeSignal<string>;
  /** How often to scroll through the text before resting on its start. Default: for ever. */
  passes?: number;
  /** Where text that fits stands. Default `left`. */
  align?: "left" | "center" | "right";
}

/** Milliseconds at each end. */
const PAUSE = 1000;

function paceFor({ kind, technology, grid, frameTime }: PanelInfo): { pixels: number; interval: number } {
  if (kind === "cells") return { pixels: 5, interval: 300 };
  // Slow glass smears small steps, and whole tiles are cheap to move.
  return technology === "stn"
    ? { pixels: Math.max(grid, 4), interval: 250 }
    : { pixels: 2, interval: Math.max(50, frameTime) };
}

/** One line of text that scrolls when it is too long. It runs no timer when it fits or has come to rest. */
export function Marquee({ text, passes = Infinity, align, ...element }: MarqueeProps): VNode {
  const clock = useClock();
  const { pixels, interval } = paceFor(usePanel());
  const isActive = useActive();
  const [room, setRoom] = useState(0);
  const [needed, setNeeded] = useState(0);
  const [isResting, setResting] = useState(false);
  const offset = useSignal(0);
  const overflow = isActive && passes > 0 ? Math.max(0, needed - room) : 0;

  // A new text of the same width, such as a reading that ticks, carries on where the old one was.
  useLayoutEffect(() => {
    offset.value = 0;
    setResting(false);
    if (overflow === 0) return undefined;
    let passesLeft = passes;
    let cancel = clock.after(PAUSE, function step() {
      const wasAtEnd = offset.value >= overflow;
      offset.value = wasAtEnd ? 0 : offset.value + pixels;
      if (wasAtEnd && --passesLeft <= 0) setResting(true);
      else cancel = clock.after(wasAtEnd || offset.value >= overflow ? PAUSE : interval, step);
    });
    return () => cancel();
  }, [overflow, passes]);

  const measure = (bounds: Rect) => {
    setRoom(bounds.width);
    valueOf(element.onLayout)?.(bounds);
  };
  const isCut = passes <= 0 || isResting;
  return (
    <Box {...element} direction="row" scrollX={offset} onLayout={measure}>
      {isCut ? (
        <Text key="cut" grow={1} ellipsis align={align}>
          {text}
        </Text>
      ) : (
        <Text
          key="whole"
          minWidth="100%"
          shrink={0}
          wrap={false}
          align={align}
          onLayout={({ width }) => setNeeded(width)}
        >
          {text}
        </Text>
      )}
    </Box>
  );
}
