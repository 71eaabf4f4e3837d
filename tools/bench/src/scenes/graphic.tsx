import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Box, Canvas, Image, ProgressBar, StatusBar, Text, usePanel, useTheme, type Pen } from "dotwire";
import { Dashboard } from "./dashboard.tsx";
import { landscapes } from "./landscape.ts";
import { Dialog, LongMenu, Pages, ShortMenu } from "./menus.tsx";
import { reading, repeated, timeOfDay, type Scene, type SceneProps } from "./scene.ts";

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
      <Box grow={1} align="center" justify="center">
        <Text font={theme.largeFont}>{useComputed(() => timeOfDay(step.value))}</Text>
        <Text color={theme.muted}>Friday 9 October</Text>
      </Box>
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
  const draw = (pen: Pen) => {
    const y = (x: number) => (pen.height - 2) * (1 - reading(step.value + x / 2));
    pen.line(0, pen.height - 1, pen.width, pen.height - 1, 0.4);
    for (let x = 0; x + 2 < pen.width; x += 2) pen.line(x, y(x), x + 2, y(x + 2));
  };
  return (
    <Box grow={1}>
      <StatusBar title="Nozzle">
        <Text>{useComputed(() => (210 + 10 * reading(step.value)).toFixed(1))} C</Text>
      </StatusBar>
      <Canvas grow={1} draw={draw} />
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
