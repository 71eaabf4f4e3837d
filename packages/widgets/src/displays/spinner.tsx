import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Canvas, usePanel, useTimeout, valueOf, type MaybeSignal, type Pen } from "#renderer";
import { useTheme } from "../theme.tsx";
import type { PlacementProps } from "./fitted.tsx";
import { CELL } from "./ruler.ts";

export interface SpinnerProps extends PlacementProps {
  /** While `false` it is blank, keeps its room and runs no timer. Default `true`. */
  spinning?: MaybeSignal<boolean>;
  /** In pixels. On a character panel it is always one cell. Default: a little less than a line. */
  size?: number;
}

const DOTS = 8;
/** How many dots are lit where there is no gray to fade them. */
const LIT_DOTS = 5;

/** A ring of dots that turns, to show that something is under way. It needs one glyph on a character panel. */
export function Spinner({ spinning = true, size, ...element }: SpinnerProps): VNode {
  const theme = useTheme();
  const { kind, depth, technology } = usePanel();
  const [step, setStep] = useState(0);
  const isSpinning = valueOf(spinning);
  // Slow glass would smear a faster one.
  useTimeout(() => setStep((step + 1) % DOTS), isSpinning ? (technology === "stn" ? 250 : 125) : null, step);
  const draw = (pen: Pen) => {
    if (!isSpinning) return;
    if (kind === "cells") return drawSpoke(pen, step);
    const side = Math.min(pen.width, pen.height);
    const dot = side < 16 ? (side < 10 ? 1 : 2) : 2 * Math.round(side / 12) + 1;
    const orbit = (side - dot) >> 1;
    for (let age = 0; age < (depth > 1 ? DOTS : LIT_DOTS); age++) {
      const angle = (2 * Math.PI * (step - age)) / DOTS;
      // Rounded away from the middle, so that the ring is symmetrical.
      const [x, y] = [Math.sin(angle), -Math.cos(angle)].map(
        (part) => orbit + Math.sign(part) * Math.round(Math.abs(part) * orbit),
      );
      const shade =
        depth > 1 && age > 0 ? theme.text + ((theme.background - theme.text) * age) / (DOTS + 1) : undefined;
      if (dot > 3) pen.fillCircle(x + (dot >> 1), y + (dot >> 1), dot >> 1, shade);
      else pen.fillRect(x, y, dot, dot, shade);
    }
  };
  const { lineHeight } = theme.font;
  const side = size ?? (lineHeight <= 8 ? 7 : lineHeight - 2);
  const room = kind === "cells" ? CELL : { width: side, height: side };
  return <Canvas {...room} alt={"|/-\\"[step % 4]} {...element} draw={draw} />;
}

/** A cell is too coarse for a ring. The usual ROM has no backslash, so the four spokes are drawn. */
function drawSpoke(pen: Pen, step: number): void {
  const [dx, dy] = [
    [0, 2],
    [-2, 2],
    [2, 0],
    [2, 2],
  ][step % 4];
  pen.line(2 - dx, 3 - dy, 2 + dx, 3 + dy);
}
