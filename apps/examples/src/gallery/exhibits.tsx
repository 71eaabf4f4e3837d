import { useComputed, useSignal, type ReadonlySignal } from "@preact/signals";
import {
  BarChart,
  BigDigits,
  Box,
  Canvas,
  fromAscii,
  Gauge,
  Icon,
  Image,
  Marquee,
  ProgressBar,
  QrCode,
  Sparkline,
  Spinner,
  StatusBar,
  StripChart,
  Text,
  useHistory,
  useInterval,
  useKeys,
  usePanel,
  useScreens,
  useTheme,
  type Pen,
} from "dotwire";
import type { ComponentChildren, VNode } from "preact";
import { minutesAndSeconds } from "../shared/format.ts";
import { useRoom } from "../shared/use-room.ts";

/** Milliseconds between two readings. */
const PACE = 500;

/** A made-up reading from 0 to 100. */
const wave = (step: number) => 50 + 32 * Math.sin(step / 9) + 14 * Math.sin(step / 2.3);
const waves = (first: number, length: number, stride = 1) => Array.from({ length }, (_, i) => wave(first + i * stride));

interface Moving {
  step: ReadonlySignal<number>;
}

function useReading({ step }: Moving): ReadonlySignal<number> {
  return useComputed(() => wave(step.value));
}

const HEART = fromAscii([".#.#.", "#####", "#####", ".###.", "..#.."]);

/** The widgets that take a screen each, by their names in the menu. */
export const EXHIBITS: Record<string, (props: Moving) => VNode> = {
  Gauge: (props) => <Gauge label="Flow" value={useReading(props)} unit="%" decimals={0} grow={1} />,
  "Big digits": ({ step }) => <BigDigits value={minutesAndSeconds((step.value * PACE) / 1000)} grow={1} />,
  "Strip chart": ({ step }) => (
    <StripChart values={waves(step.value - 160, 160)} min={0} max={100} target={50} grow={1} />
  ),
  "Bar chart": ({ step }) => (
    <BarChart
      values={waves(step.value, 5, 7).map(Math.round)}
      labels={["Mo", "Tu", "We", "Th", "Fr"]}
      max={100}
      grow={1}
    />
  ),
  Sparkline(props) {
    const reading = useReading(props);
    const history = useHistory(reading, { every: PACE, length: 40 });
    return (
      <Captioned label="Flow" value={`${Math.round(reading.value)}%`}>
        <Sparkline values={history} min={0} max={100} />
      </Captioned>
    );
  },
  Progress: ({ step }) => (
    <Captioned label="Copying" value={`${(step.value * 2) % 102}%`}>
      <ProgressBar value={(step.value * 2) % 102} max={100} />
    </Captioned>
  ),
  Spinner: () => (
    <Box direction="row" justify="center" align="center" gap="1ch">
      <Spinner size={{ lines: undefined, small: 20, wide: 32, large: 48 }[useRoom()]} />
      <Text>Working</Text>
    </Box>
  ),
  Marquee: () => <Marquee text="A line that is too long for the panel scrolls, and one that fits stands still." />,
  "QR code": () => <QrCode value="https://example.com" grow={1} />,
  Drawing: ({ step }) => (
    <Box grow={1} direction="row" justify="center" align="center" gap="1ch">
      <Image src={HEART} />
      <Canvas
        {...(usePanel().kind === "cells" ? { width: "3ch", height: "2lh" } : { width: "60%", height: "100%" })}
        draw={(pen) => drawClock(pen, step.value)}
      />
      <Icon icon="bell" />
    </Box>
  ),
};

function drawClock(pen: Pen, step: number): void {
  const [x, y] = [pen.width >> 1, pen.height >> 1];
  const radius = (Math.min(pen.width, pen.height) - 1) >> 1;
  const angle = (step * Math.PI) / 12;
  pen.circle(x, y, radius);
  pen.fillCircle(x, y, radius >> 4);
  pen.line(x, y, x + 0.8 * radius * Math.sin(angle), y - 0.8 * radius * Math.cos(angle));
}

function Captioned({ label, value, children }: { label: string; value: string; children: ComponentChildren }): VNode {
  return (
    <Box gap={4}>
      <Box direction="row" gap="1ch">
        <Text grow={1} ellipsis color={useTheme().muted}>
          {label}
        </Text>
        <Text shrink={0}>{value}</Text>
      </Box>
      {children}
    </Box>
  );
}

/** Shows one exhibit and moves it. `enter` closes it. */
export function Exhibit({ name }: { name: string }): VNode {
  const screens = useScreens();
  const { padding } = useTheme();
  const room = useRoom();
  const step = useSignal(0);
  useInterval(() => step.value++, PACE);
  useKeys({ enter: ({ repeat }) => repeat || screens.pop() });
  const Widget = EXHIBITS[name];
  return (
    <Box grow={1}>
      {room !== "lines" && <StatusBar title={name} />}
      <Box
        grow={1}
        justify="center"
        paddingX={padding}
        paddingY={room === "lines" ? 0 : room === "small" ? 2 : padding}
      >
        <Widget step={step} />
      </Box>
    </Box>
  );
}
