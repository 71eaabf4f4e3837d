import type { VNode } from "preact";
import { BigDigits, Box, Icon, Marquee, ProgressBar, Sparkline, Spinner, Text, type IconName } from "dotwire";
import { PAGES, ShortMenu } from "./menus.tsx";
import { history, reading, repeated, timeOfDay, type Scene, type SceneProps } from "./scene.ts";

function Line({ label, value }: { label: string; value: string }): VNode {
  return (
    <Box direction="row" justify="between">
      <Text>{label}</Text>
      <Text>{value}</Text>
    </Box>
  );
}

function Clock({ step }: SceneProps): VNode {
  return (
    <>
      <Text align="center">{timeOfDay(step.value)}</Text>
      <Line label="Fri 9 Oct" value="19°C" />
    </>
  );
}

function Progress({ step }: SceneProps): VNode {
  const percent = (4 + 3 * step.value) % 100;
  return (
    <>
      <Line label="Levelling" value={`${percent}%`} />
      <ProgressBar value={percent} max={100} />
    </>
  );
}

function FileName(): VNode {
  return (
    <>
      <Text>Printing</Text>
      <Marquee text="Cabinet hinge, left side, second try.gcode" />
    </>
  );
}

function Ticker(): VNode {
  return (
    <>
      <Marquee text="Nozzle 215  Bed 60  Chamber 34  Fan 100" />
      <Marquee text="rising      steady  falling     at most" />
    </>
  );
}

function Counter({ step }: SceneProps): VNode {
  return <BigDigits grow={1} value={2095 + step.value} />;
}

function Pages({ step }: SceneProps): VNode {
  const [first, second] = PAGES[step.value % PAGES.length].rows;
  return (
    <>
      <Line label={first[0]} value={first[1]} />
      <Line label={second[0]} value={second[1]} />
    </>
  );
}

function Heater({ step }: SceneProps): VNode {
  return (
    <>
      <Line label="Heater" value={`${Math.round(100 * reading(2 * step.value))}%`} />
      <Sparkline values={history(step.value, 16, 2)} min={0} max={1} />
    </>
  );
}

/** Fourteen icons in all, for eight slots. */
const ICON_PAGES: readonly { title: string; readings: readonly [IconName, string][] }[] = [
  {
    title: "Heat",
    readings: [
      ["thermometer", "215"],
      ["flame", "60"],
      ["fan", "100"],
    ],
  },
  {
    title: "Job",
    readings: [
      ["play", "39%"],
      ["clock", "1:50"],
      ["file", "7"],
    ],
  },
  {
    title: "Spool",
    readings: [
      ["drop", "18%"],
      ["sun", "4h"],
      ["repeat", "2"],
    ],
  },
  {
    title: "Machine",
    readings: [
      ["bolt", "231"],
      ["chip", "41"],
      ["bell", "On"],
    ],
  },
];

function Icons({ step }: SceneProps): VNode {
  const { title, readings } = ICON_PAGES[step.value % ICON_PAGES.length];
  return (
    <>
      <Box direction="row">
        <Text grow={1}>{title}</Text>
        <Icon icon="wifi" />
        <Icon icon="lock" />
      </Box>
      <Box direction="row" gap="1ch">
        {readings.map(([icon, value]) => (
          <Box key={icon} direction="row">
            <Icon icon={icon} />
            <Text>{value}</Text>
          </Box>
        ))}
      </Box>
    </>
  );
}

function Homing(): VNode {
  const axis = (name: string) => (
    <Box key={name} direction="row" gap="1ch">
      <Text>{name}</Text>
      <Spinner />
    </Box>
  );
  return (
    <>
      <Text>Homing</Text>
      <Box direction="row" justify="between">
        {["X", "Y", "Z"].map(axis)}
      </Box>
    </>
  );
}

/** A marquee rests for a second, and then moves every 300 ms. */
const MARQUEE_WAITS = [700, 300] as const;

export const CHARACTER_SCENES: readonly Scene[] = [
  { name: "cursor", App: ShortMenu, keys: [...repeated("down", 3), ...repeated("up", 3)] },
  { name: "clock", App: Clock },
  { name: "progress", App: Progress },
  { name: "marquee", App: FileName, waits: MARQUEE_WAITS },
  { name: "ticker", App: Ticker, waits: MARQUEE_WAITS },
  { name: "bigdigits", App: Counter },
  { name: "sparkline", App: Heater },
  { name: "pages", App: Pages },
  { name: "icons", App: Icons },
  { name: "spinner", App: Homing, waits: [0, 250] },
];
