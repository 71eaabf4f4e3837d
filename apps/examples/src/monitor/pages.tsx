import {
  BarChart,
  Box,
  Gauge,
  Icon,
  Menu,
  QrCode,
  Readout,
  StripChart,
  Text,
  usePanel,
  useTheme,
  type IconName,
} from "dotwire";
import type { ComponentChildren, VNode } from "preact";
import { useIsNarrow, useRoom } from "../shared/use-room.ts";
import { bytes, duration, percent, rate } from "./format.ts";
import type { Usage } from "./system.ts";
import { latest, type Figures } from "./use-figures.ts";

export interface PageProps {
  figures: Figures;
}

const shareOf = ({ used, total }: Usage) => (100 * used) / total;
const usage = ({ used, total }: Usage) => `${bytes(used)}/${bytes(total)}`;

/** Everything at a glance: dials where they fit, and bars where they do not. */
export function Overview({ figures: { now, cpu, memory, down, up } }: PageProps): VNode {
  const room = useRoom();
  const { height } = usePanel();
  const meters = { CPU: latest(cpu), RAM: latest(memory), Disk: shareOf(now.disk) };
  const isNarrow = useIsNarrow();
  const hasDials = room === "wide" || room === "large";
  return (
    <Sheet>
      {hasDials ? (
        <Box direction="row" gap={8} height={room === "large" ? 88 : 72}>
          {Object.entries(meters).map(([label, value]) => (
            <Gauge key={label} label={label} value={value} unit="%" decimals={0} grow={1} />
          ))}
        </Box>
      ) : (
        <BarChart
          horizontal
          labels={Object.keys(meters)}
          values={Object.values(meters)}
          max={100}
          format={percent}
          grow={1}
        />
      )}
      {room === "large" && <StripChart values={cpu} min={0} max={100} step={4} format={percent} grow={1} />}
      {(room !== "lines" || height >= 32) && (
        <Box direction={isNarrow ? "column" : "row"} justify="between">
          <Traffic icon="down" value={latest(down)} />
          <Traffic icon="up" value={latest(up)} />
        </Box>
      )}
    </Sheet>
  );
}

export function Processor({ figures: { now, cpu, cores } }: PageProps): VNode {
  const room = useRoom();
  const hasLoad = !useIsNarrow() && room !== "lines";
  const heat = Number.isFinite(now.temperature) ? ` ${Math.round(now.temperature)}°C` : "";
  const names = cores.map((_, i) => String(i));
  return (
    <Sheet>
      <Line label={hasLoad ? `Load ${now.load.toFixed(2)}` : "CPU"}>{percent(latest(cpu)) + heat}</Line>
      <Box grow={1} direction={room === "large" ? "column" : "row"} gap={room === "lines" ? 0 : 8}>
        <History values={cpu} max={100} format={percent} />
        {room === "large" && <BarChart values={cores} labels={names} max={100} format={percent} height={64} />}
        {room === "wide" && <BarChart values={cores} labels={names} max={100} format={percent} width={64} />}
      </Box>
    </Sheet>
  );
}

export function Memory({ figures: { now, memory } }: PageProps): VNode {
  return (
    <Sheet>
      <Line label={useRoom() === "lines" ? "RAM" : "Used"}>{usage(now.memory)}</Line>
      <History values={memory} max={100} format={percent} />
    </Sheet>
  );
}

export function Network({ figures: { down, up } }: PageProps): VNode {
  const room = useRoom();
  const { height } = usePanel();
  const directions = [
    ["down", down],
    ["up", up],
  ] as const;
  // Half of a low panel is a single line.
  const isStacked = room === "large" || (room === "small" && height >= 128);
  return (
    <Sheet direction={room === "wide" ? "row" : "column"}>
      {directions.map(([icon, series]) => (
        <Box
          key={icon}
          grow={1}
          direction={isStacked || room === "wide" ? "column" : "row"}
          gap={room === "lines" ? "1ch" : 4}
        >
          <Traffic icon={icon} value={latest(series)} />
          <History
            values={series}
            max={roundUp(Math.max(1024, ...series.filter(Number.isFinite)))}
            format={bytes}
            hasAxis={room !== "small"}
          />
        </Box>
      ))}
    </Sheet>
  );
}

/** To a power of two, which `bytes` writes as a round number. */
const roundUp = (value: number) => 2 ** Math.ceil(Math.log2(value));

/** What one needs to know of a machine without a monitor. A phone can scan its address. */
export function Host({ figures: { now } }: PageProps): VNode {
  const { padding } = useTheme();
  const isLarge = useRoom() === "large";
  return (
    <Box grow={1}>
      <Menu>
        <Readout label="Name" value={now.host} />
        <Readout label="IP" value={now.address} />
        <Readout label="Up" value={duration(now.uptime)} />
        <Readout label="Disk" value={usage(now.disk)} />
      </Menu>
      {isLarge && now.address && (
        <Box height={104} paddingX={padding} paddingY={8}>
          <QrCode value={`ssh://${now.address}`} grow={1} />
        </Box>
      )}
    </Box>
  );
}

function Sheet({ direction, children }: { direction?: "row" | "column"; children: ComponentChildren }): VNode {
  const { padding } = useTheme();
  const room = useRoom();
  const gap = { lines: 0, small: 0, wide: 8, large: 8 }[room];
  return (
    <Box
      grow={1}
      direction={direction}
      paddingX={padding}
      paddingTop={room === "large" ? 4 : 0}
      paddingBottom={gap}
      gap={gap}
    >
      {children}
    </Box>
  );
}

function Line({ label, children }: { label: string; children: string }): VNode {
  return (
    <Box direction="row" gap="1ch" paddingBottom={useRoom() === "small" ? 2 : 0}>
      <Text grow={1} ellipsis color={useTheme().muted}>
        {label}
      </Text>
      <Text shrink={0}>{children}</Text>
    </Box>
  );
}

function Traffic({ icon, value }: { icon: IconName; value: number }): VNode {
  return (
    <Box direction="row" align="center" gap={2} shrink={0}>
      <Icon icon={icon} color={useTheme().muted} />
      <Text minWidth="6ch" wrap={false}>
        {rate(value)}
      </Text>
    </Box>
  );
}

interface HistoryProps {
  values: readonly number[];
  max: number;
  format: (value: number) => string;
  hasAxis?: boolean;
}

function History({ hasAxis = true, ...chart }: HistoryProps): VNode {
  const room = useRoom();
  return <StripChart {...chart} min={0} step={room === "large" ? 4 : 2} axis={hasAxis && room !== "lines"} grow={1} />;
}
