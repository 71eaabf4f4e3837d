import { useComputed, type ReadonlySignal } from "@preact/signals";
import {
  BigDigits,
  Box,
  Icon,
  ProgressBar,
  Sparkline,
  StatusBar,
  Text,
  useKeys,
  usePanel,
  useScreens,
  useTheme,
} from "dotwire";
import type { ComponentChildren, VNode } from "preact";
import { useIsNarrow, useRoom } from "../shared/use-room.ts";
import { elapsedOf, moltenTimeOf, type Run } from "./controller.ts";
import { CurveChart } from "./curve-chart.tsx";
import { durationOf } from "./profile.ts";
import type { Oven } from "./use-oven.ts";

/** A run as it happens. `enter` goes back to the menu, and the run goes on. */
export function RunScreen({ oven }: { oven: Oven }): VNode {
  const screens = useScreens();
  useKeys({ enter: ({ repeat }) => repeat || screens.pop() });
  const Layout = { lines: Lines, small: Small, wide: Wide, large: Wide }[useRoom()];
  return <Layout oven={oven} />;
}

/** A figure of the run, which updates its text without rendering the screen. */
function useFigure(oven: Oven, of: (run: Run) => number): ReadonlySignal<number> {
  return useComputed(() => (oven.state.value.run ? of(oven.state.value.run) : 0));
}

const progressOf = (run: Run) => elapsedOf(run) / durationOf(run.curve);

function Lines({ oven }: { oven: Oven }): VNode {
  const { kind, height } = usePanel();
  const { padding } = useTheme();
  const trace = useComputed(() => oven.state.value.run?.trace ?? []);
  const progress = useFigure(oven, progressOf);
  const hasFourRows = kind === "cells" && height >= 32;
  return (
    <Box grow={1} justify="between">
      <StatusBar title={oven.activity}>
        <Text shrink={0}>{oven.temperature}°C</Text>
      </StatusBar>
      {height >= 32 && (
        <Box direction="row" justify="between" paddingX={padding}>
          <Text>Target</Text>
          <Text>{oven.target}</Text>
        </Box>
      )}
      {hasFourRows && <Sparkline values={trace} min={0} max={260} />}
      <Box direction="row" align="center" gap="1ch" paddingX={padding}>
        {hasFourRows ? <Text grow={1}>Time</Text> : <ProgressBar grow={1} value={progress} />}
        <Text shrink={0}>{oven.time}</Text>
      </Box>
    </Box>
  );
}

function Small({ oven }: { oven: Oven }): VNode {
  const { padding, largeFont, muted } = useTheme();
  const isNarrow = useIsNarrow();
  const output = useOutputIcon(oven);
  const isUpright = usePanel().height >= 128;
  return (
    <Box grow={1} gap={2}>
      <StatusBar title={oven.activity}>
        {output && !isNarrow && <Icon icon={output} />}
        <Text shrink={0}>{oven.time}</Text>
      </StatusBar>
      <Box grow={1} direction={isUpright ? "column" : "row"} paddingX={padding} paddingBottom={1} gap={2}>
        <Box width={isUpright ? undefined : 54} justify="center" gap={2}>
          <BigDigits value={oven.temperature} unit="°" height={largeFont.lineHeight - 4} />
          <Text align="center" color={muted}>
            {oven.isRunning.value ? "set" : "heat"} {oven.target}
          </Text>
        </Box>
        <CurveChart oven={oven} showsLastRun />
      </Box>
    </Box>
  );
}

function Wide({ oven }: { oven: Oven }): VNode {
  const { padding } = useTheme();
  const isLarge = useRoom() === "large";
  const output = useOutputIcon(oven);
  const heater = useComputed(() => Math.round(100 * oven.state.value.outputs.heater));
  const figures = (
    <Box width={isLarge ? 104 : 88}>
      <Figure label="Set">{oven.target}</Figure>
      <Figure label="Heat">{heater}%</Figure>
      <Figure label="Melt">{useFigure(oven, moltenTimeOf)}s</Figure>
    </Box>
  );
  const reading = (
    <BigDigits
      value={oven.temperature}
      unit="°C"
      height={isLarge ? 48 : 32}
      grow={isLarge ? 1 : 0}
      align={isLarge ? "left" : "right"}
    />
  );
  return (
    <Box grow={1}>
      <StatusBar title={oven.activity}>
        {output && <Icon icon={output} />}
        <Text>{oven.time}</Text>
      </StatusBar>
      <Box grow={1} direction={isLarge ? "column" : "row"} paddingX={padding} paddingY={8} gap={8}>
        <Box direction={isLarge ? "row" : "column"} width={isLarge ? undefined : 88} justify="between" gap={8}>
          {reading}
          {figures}
        </Box>
        <CurveChart oven={oven} showsLastRun hasAxis={isLarge} />
      </Box>
    </Box>
  );
}

function Figure({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <Box direction="row" justify="between">
      <Text color={useTheme().muted}>{label}</Text>
      <Text>{children}</Text>
    </Box>
  );
}

/** Tells which of the heater and the fan is on. */
function useOutputIcon(oven: Oven): "flame" | "fan" | undefined {
  return useComputed(() => {
    const { heater, fan } = oven.state.value.outputs;
    return heater > 0 ? "flame" : fan > 0 ? "fan" : undefined;
  }).value;
}
