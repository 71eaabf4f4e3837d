import type { VNode } from "preact";
import { Box, Text, ProgressBar, Canvas, Icon, type Pen, fromAscii } from "dotwire";
import { PAGES, ShortMenu } from "./menus.tsx";
import { reading, repeated, timeOfDay, type Scene, type SceneProps } from "./scene.ts";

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

function Moving({ step, lines }: SceneProps & { lines: readonly string[] }): VNode {
  return (
    <Box direction="row" scrollX={`${step.value}ch`}>
      <Text wrap={false} shrink={0}>
        {lines.join("\n")}
      </Text>
    </Box>
  );
}

function FileName({ step }: SceneProps): VNode {
  return (
    <>
      <Text>Printing</Text>
      <Moving step={step} lines={["Cabinet hinge, left side, second try.gcode"]} />
    </>
  );
}

function Ticker({ step }: SceneProps): VNode {
  const lines = ["Nozzle 215  Bed 60  Chamber 34  Fan 100", "rising      steady  falling     full"];
  return <Moving step={step} lines={lines} />;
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

function Load({ step }: SceneProps): VNode {
  const draw = (pen: Pen) => {
    for (let i = 0; i < 16; i++) {
      const h = Math.ceil(8 * reading(2 * (step.value + i)));
      pen.fillRect(5 * i, 8 - h, 5, h);
    }
  };
  return (
    <>
      <Line label="Heater" value={`${Math.round(100 * reading(2 * (step.value + 15)))}%`} />
      <Canvas height={8} draw={draw} />
    </>
  );
}
const art = (n: number) =>
  fromAscii(
    Array.from({ length: 7 }, (_, y) =>
      Array.from({ length: 5 }, (_, x) => (Math.sin(n * 91 + x * 7.7 + y * y * 3.1) > 0 ? "#" : ".")).join(""),
    ),
  );
function Icons({ step }: SceneProps): VNode {
  const p = step.value % 4;
  return (
    <>
      <Box direction="row">
        <Text grow={1}>{["Job", "Spool", "Machine", "Link"][p]}</Text>
        <Icon icon={art(20)} />
        <Icon icon={art(21)} />
      </Box>
      <Box direction="row" gap="1ch">
        {[0, 1, 2].map((i) => (
          <>
            <Icon icon={art(p * 3 + i)} />
            <Text>{p * 17 + i * 23}</Text>
          </>
        ))}
      </Box>
    </>
  );
}

export const CHARACTER_SCENES: readonly Scene[] = [
  { name: "cursor", App: ShortMenu, keys: [...repeated("down", 3), ...repeated("up", 3)] },
  { name: "clock", App: Clock },
  { name: "progress", App: Progress },
  { name: "marquee", App: FileName },
  { name: "ticker", App: Ticker },
  { name: "sparkline", App: Load },
  { name: "pages", App: Pages },
  { name: "icons", App: Icons },
];
