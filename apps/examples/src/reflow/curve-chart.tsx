import { useComputed } from "@preact/signals";
import { Box, Canvas, Text, usePanel, useTheme, type Pen } from "dotwire";
import type { VNode } from "preact";
import { elapsedOf } from "./controller.ts";
import { curveOf, durationOf, pointAt } from "./profile.ts";
import type { Oven } from "./use-oven.ts";

/** The °C at the chart's top edge. */
const TOP = 275;
const AXIS = [100, 200];
const SECONDS_PER_TICK = 60;

interface CurveChartProps {
  oven: Oven;
  /** Between runs, shows the last one instead of the profile that is being edited. */
  showsLastRun?: boolean;
  hasAxis?: boolean;
}

/** The planned curve, filled in by the measured one as a run goes on. It takes the room that it is given. */
export function CurveChart({ oven, showsLastRun = false, hasAxis = false }: CurveChartProps): VNode {
  const theme = useTheme();
  const hasGray = usePanel().depth > 1;
  const run = useComputed(() => (showsLastRun || oven.isRunning.value ? oven.state.value.run : undefined));
  const curve = useComputed(() => run.value?.curve ?? curveOf(oven.profile.value));
  const liquidus = useComputed(() => (run.value ?? oven.profile.value).liquidus);
  const rowOf = (pen: Pen, temperature: number) => Math.round((pen.height - 1) * (1 - temperature / TOP));
  const timeAt = (pen: Pen, x: number) => (x * durationOf(curve.value)) / (pen.width - 1);

  const drawPlan = (pen: Pen) => {
    const floor = pen.height - 1;
    const melting = rowOf(pen, liquidus.value);
    const isPreview = run.value === undefined;
    let previous = rowOf(pen, curve.value[0].temperature);
    for (let x = 0; x < pen.width; x++) {
      const time = timeAt(pen, x);
      const y = rowOf(pen, pointAt(curve.value, time).temperature);
      if (isPreview) drawColumn(pen, x, y, previous, melting);
      else if (hasGray || x % 3 === 0) pen.pixel(x, y, theme.muted);
      if (x % 4 === 0) pen.pixel(x, melting, theme.muted);
      if (time % SECONDS_PER_TICK < timeAt(pen, 1)) pen.fillRect(x, floor - 2, 1, 2, theme.muted);
      previous = y;
    }
    pen.fillRect(0, floor, pen.width, 1, theme.muted);
  };

  /** One column of a solid curve, shaded below, and brighter where the solder is molten. */
  const drawColumn = (pen: Pen, x: number, y: number, previous: number, melting: number) => {
    if (hasGray) pen.fillRect(x, y, 1, pen.height - 1 - y, theme.faint);
    else if (x % 2 === 0) for (let dot = y + 4 - ((y + x) % 4); dot < pen.height; dot += 4) pen.pixel(x, dot);
    if (y < melting) pen.fillRect(x, y, 1, melting - y, theme.muted);
    pen.fillRect(x, Math.min(y, previous), 1, Math.max(Math.abs(y - previous), pen.height > 60 ? 2 : 1));
  };

  const draw = (pen: Pen) => {
    drawPlan(pen);
    if (!run.value) return;
    const { trace } = run.value;
    const rowAt = (x: number) => rowOf(pen, trace[Math.floor(timeAt(pen, Math.max(0, x)))]);
    for (let x = 0; x < pen.width && timeAt(pen, x) <= elapsedOf(run.value); x++)
      drawColumn(pen, x, rowAt(x), rowAt(x - 1), rowOf(pen, liquidus.value));
  };

  return (
    <Box grow={1} direction="row" font={theme.smallFont} color={theme.muted}>
      {hasAxis && (
        <Box width={24}>
          {AXIS.map((temperature) => (
            <Box
              key={temperature}
              position="absolute"
              left={0}
              top={`${100 - (200 * temperature) / TOP}%`}
              height={`${(200 * temperature) / TOP}%`}
              justify="center"
            >
              <Text>{temperature}</Text>
            </Box>
          ))}
        </Box>
      )}
      <Canvas grow={1} color={theme.text} draw={draw} />
    </Box>
  );
}
