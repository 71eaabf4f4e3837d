import type { VNode } from "preact";
import { Canvas, usePanel, valueOf, type Pen } from "#renderer";
import { CELL } from "../ruler.ts";
import { resample } from "./resample.ts";
import { scaleOf, type ChartProps } from "./scale.ts";
import { CHART_PRIORITY, drawArea, drawCellBars, drawTrace, useAreaShade } from "./trace.ts";

/** All the values across its width, a line of text high and without an axis. */
export function Sparkline({ values, min, max, ...element }: ChartProps): VNode {
  const isCells = usePanel().kind === "cells";
  const areaShade = useAreaShade();
  const draw = (pen: Pen) => {
    const data = valueOf(values);
    const scale = scaleOf([data], { min, max });
    const columns = resample(data, isCells ? pen.width / CELL.width : pen.width);
    if (isCells) return drawCellBars(pen, columns, scale);
    drawArea(pen, columns, scale, areaShade);
    return drawTrace(pen, columns, scale);
  };
  return <Canvas height="1lh" minWidth="4ch" priority={CHART_PRIORITY} {...element} draw={draw} />;
}
