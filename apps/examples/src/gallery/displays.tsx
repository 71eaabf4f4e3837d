import { useSignal } from "@preact/signals";
import {
  Action,
  iconNames,
  List,
  Log,
  LongText,
  Menu,
  Readout,
  Table,
  useInterval,
  useActive,
  useScreens,
  type TableColumn,
} from "dotwire";
import type { VNode } from "preact";
import { minutesAndSeconds } from "../shared/format.ts";
import { EXHIBITS } from "./exhibits.tsx";

const METALS = [
  { name: "Tin", melts: 232 },
  { name: "Bismuth", melts: 271 },
  { name: "Lead", melts: 327 },
  { name: "Zinc", melts: 420 },
  { name: "Silver", melts: 962 },
  { name: "Gold", melts: 1064 },
  { name: "Copper", melts: 1085 },
  { name: "Iron", melts: 1538 },
];

const COLUMNS: TableColumn<(typeof METALS)[number]>[] = [
  { title: "Metal", value: "name" },
  { title: "°C", value: "melts" },
];

const HELP = `Up and down move, and enter acts. Back leaves a page, and so does its last row.

While a value is edited, up raises it and down lowers it. Enter keeps the new value, and back brings the old one back.

With an encoder, turn to move and press to act. A long press goes back.`;

const EVENTS = ["Pump on", "Valve open", "Tank full", "Valve shut", "Pump off"];

export function Displays(): VNode {
  const screens = useScreens();
  return (
    <Menu title="Displays" icon="chart">
      {Object.keys(EXHIBITS).map((name) => (
        <Action key={name} label={name} onPress={() => screens.push(name)} />
      ))}
      <List
        title="Icons"
        count={iconNames.length}
        render={(i) => <Readout icon={iconNames[i]} label={iconNames[i]} value="" />}
      />
      <Table title="Table" columns={COLUMNS} rows={METALS} />
      <EventLog />
      <LongText title="Long text" text={HELP} />
    </Menu>
  );
}

function EventLog(): VNode {
  const count = useSignal(12);
  useInterval(() => count.value++, useActive() ? 2000 : null);
  const first = Math.max(0, count.value - 100);
  const lineOf = (index: number) => `${minutesAndSeconds(index * 2)} ${EVENTS[index % EVENTS.length]}`;
  return <Log title="Log" lines={Array.from({ length: count.value - first }, (_, i) => lineOf(first + i))} />;
}
