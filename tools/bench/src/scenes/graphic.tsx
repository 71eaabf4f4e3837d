import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { BigDigits, Box, Image, ProgressBar, StatusBar, StripChart, Text, usePanel, useTheme } from "dotwire";
import { Dashboard } from "./dashboard.tsx";
import { landscapes } from "./landscape.ts";
import { Dialog, LongMenu, Pages, ShortMenu } from "./menus.tsx";
import { history, repeated, timeOfDay, type Scene, type SceneProps } from "./scene.ts";

const MANUAL =
  `Heat the nozzle before you load a spool, and cut the end of the filament at a slant. Push it in until the
gears take hold, then wait for an even thread of the new colour. Wipe the sheet with alcohol while it is cold. A first
layer that lifts at the corners wants a warmer bed or a slower start; one that looks glassy is too close. Never reach
into the frame while the axes move. Let a finished part cool for five minutes, then bend the sheet to free it. Store
open spools in a sealed box, since damp filament crackles and leaves strings. Oil the rods every two hundred hours, and
check the belts when circles come out oval. If the power fails, the job resumes from the last whole layer.`.replaceAll(
    "\n",
    " ",
  );

function Reader({ step }: SceneProps): VNode {
  return (
    <Box grow={1} paddingX={2} scrollY={useComputed(() => 2 * step.value)}>
      <Text>{MANUAL}</Text>
    </Box>
  );
}

function Clock({ step }: SceneProps): VNode {
  const theme = useTheme();
  return (
    <Box grow={1}>
      <StatusBar title="Workshop" />
      <BigDigits grow={1} value={useComputed(() => timeOfDay(step.value))} />
      <Text color={theme.muted} align="center">
        Friday 9 October
      </Text>
    </Box>
  );
}

function Progress({ step }: SceneProps): VNode {
  const percent = useComputed(() => (4 + 7 * step.value) % 100);
  return (
    <Box grow={1}>
      <StatusBar title="Levelling" />
      <Box grow={1} justify="center" padding={6} gap={6}>
        <Box direction="row" justify="between">
          <Text>Probing the bed</Text>
          <Text>{percent}%</Text>
        </Box>
        <ProgressBar value={percent} max={100} />
      </Box>
    </Box>
  );
}

function Trend({ step }: SceneProps): VNode {
  const { width } = usePanel();
  const degrees = history(step.value, width).map((level) => 210 + 10 * level);
  return (
    <Box grow={1}>
      <StatusBar title="Nozzle">
        <Text>{degrees.at(-1)!.toFixed(1)} C</Text>
      </StatusBar>
      <StripChart grow={1} values={degrees} min={210} max={220} />
    </Box>
  );
}

function SlideShow({ step }: SceneProps): VNode {
  const { width, height } = usePanel();
  return <Image src={useMemo(() => landscapes(width, height), [width, height])} frame={step} />;
}

export const GRAPHIC_SCENES: readonly Scene[] = [
  { name: "cursor", App: ShortMenu, keys: [...repeated("down", 3), ...repeated("up", 3)] },
  { name: "scroll", App: LongMenu, opening: repeated("down", 10), keys: ["down"] },
  { name: "smooth", App: Reader },
  { name: "clock", App: Clock },
  { name: "progress", App: Progress },
  { name: "chart", App: Trend },
  { name: "pages", App: Pages },
  { name: "dialog", App: Dialog },
  { name: "dashboard", App: Dashboard },
  { name: "photo", App: SlideShow },
];
