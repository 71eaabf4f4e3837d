import { effect } from "@preact/signals";
import type { Pen, Shade } from "../props.ts";

export type Shape = { readonly shade: Shade | undefined } & (
  | { readonly kind: "fill"; readonly x: number; readonly y: number; readonly width: number; readonly height: number }
  | { readonly kind: "line"; readonly x0: number; readonly y0: number; readonly x1: number; readonly y1: number }
  | {
      readonly kind: "circle";
      readonly x: number;
      readonly y: number;
      readonly radius: number;
      readonly filled: boolean;
    }
);

/** What a canvas drew, kept so that any part of it can be painted again without calling the user. */
export interface Drawing {
  readonly shapes: readonly Shape[];
  dispose(): void;
}

/** Runs `draw` once, and calls `outdated` when a signal that it read changes. */
export function record(draw: (pen: Pen) => void, width: number, height: number, outdated: () => void): Drawing {
  const shapes: Shape[] = [];
  let hasRun = false;
  const dispose = effect(() => {
    if (hasRun) outdated();
    else draw(recordingPen(shapes, width, height));
    hasRun = true;
  });
  return { shapes, dispose };
}

function recordingPen(shapes: Shape[], width: number, height: number): Pen {
  const { round } = Math;
  // A sensor that reads NaN should leave a gap in a chart, not stop the app.
  const add = (shape: Shape, sum: number) => {
    if (Number.isFinite(sum)) shapes.push(shape);
  };
  const fillRect: Pen["fillRect"] = (x, y, across, down, shade) =>
    add(
      { kind: "fill", x: round(x), y: round(y), width: round(across), height: round(down), shade },
      x + y + across + down,
    );
  const circle =
    (filled: boolean): Pen["circle"] =>
    (x, y, radius, shade) =>
      add(
        { kind: "circle", x: round(x), y: round(y), radius: round(radius), filled, shade },
        x + y + Math.sqrt(radius),
      );
  return {
    width,
    height,
    pixel: (x, y, shade) => fillRect(x, y, 1, 1, shade),
    line: (x0, y0, x1, y1, shade) =>
      add({ kind: "line", x0: round(x0), y0: round(y0), x1: round(x1), y1: round(y1), shade }, x0 + y0 + x1 + y1),
    rect(...args) {
      const [x, y, across, down] = [round(args[0]), round(args[1]), round(args[2]), round(args[3])];
      if (across < 1 || down < 1) return;
      for (const top of [y, y + down - 1]) fillRect(x, top, across, 1, args[4]);
      for (const left of [x, x + across - 1]) fillRect(left, y, 1, down, args[4]);
    },
    fillRect,
    circle: circle(false),
    fillCircle: circle(true),
  };
}
