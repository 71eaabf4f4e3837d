import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { Box, usePanel, useTimeout } from "#renderer";

export interface PixelShiftProps {
  /** Milliseconds between moves. Default 60000. */
  every?: number;
  /** How many pixels the picture strays from its place; as many are lost at the edge. Default 1. */
  distance?: number;
  children?: ComponentChildren;
}

const ORBIT = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
];

/** Moves the picture around a small orbit against burn-in. It does nothing on LCDs and character panels. */
export function PixelShift({ every = 60_000, distance = 1, children }: PixelShiftProps): VNode {
  const { kind, technology } = usePanel();
  const [step, setStep] = useState(0);
  useTimeout(() => setStep((step + 1) % ORBIT.length), kind === "pixels" && technology === "oled" ? every : null, step);
  const [x, y] = ORBIT[step];
  return (
    <Box grow={1} scrollX={-x * distance} scrollY={-y * distance}>
      {children}
    </Box>
  );
}
