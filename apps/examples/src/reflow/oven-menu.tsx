import { useComputed } from "@preact/signals";
import {
  Action,
  Choice,
  Menu,
  NumberField,
  PinLock,
  Readout,
  Table,
  Toggle,
  useScreens,
  type MenuProps,
  type TableColumn,
} from "dotwire";
import type { VNode } from "preact";
import { minutesAndSeconds } from "../shared/format.ts";
import type { Result } from "./controller.ts";
import { curveOf, durationOf, PASTES, type Paste, type Profile } from "./profile.ts";
import type { Oven } from "./use-oven.ts";

const HISTORY: TableColumn<Result>[] = [
  { title: "#", value: "number" },
  { title: "°C", value: "peak", decimals: 0 },
  { title: "Result", value: "verdict" },
];

export function OvenMenu({ oven, ...heading }: { oven: Oven } & Pick<MenuProps, "title" | "icon" | "status">): VNode {
  const screens = useScreens();
  const results = useComputed(() => oven.state.value.results);
  const duration = useComputed(() => minutesAndSeconds(durationOf(curveOf(oven.profile.value))));
  const isRunning = oven.isRunning.value;
  const profile = oven.profile.value;
  const field = (name: keyof Profile) => ({
    value: profile[name],
    onChange: (value: number) => (oven.profile.value = { ...oven.profile.value, [name]: value }),
  });
  const watch = () => {
    if (!isRunning) oven.start();
    screens.push("run");
  };
  return (
    // The label names its place, which so outlasts a change to a panel where the title differs.
    <Menu label="Oven" {...heading}>
      <Action label={isRunning ? "Watch" : "Start"} value={isRunning ? oven.time : duration} onPress={watch} />
      <Action label="Stop" hidden={!isRunning} confirm="Stop this run?" onPress={oven.stop} />
      <NumberField label="Peak" {...field("peak")} min={profile.liquidus} max={260} unit="°C" />
      <Choice
        label="Paste"
        value={oven.paste}
        options={Object.keys(PASTES) as Paste[]}
        onCommit={(paste) => {
          if (PASTES[paste].liquidus !== profile.liquidus) oven.profile.value = PASTES[paste];
        }}
      />
      <Toggle label="Fan" value={oven.hasFan} />
      <Menu title="Curve">
        <NumberField label="Ramp" {...field("ramp")} min={0.5} max={2} step={0.1} unit="°/s" />
        <NumberField label="Soak at" {...field("soakFrom")} min={60} max={profile.soakTo} step={5} unit="°C" />
        <NumberField
          label="Soak to"
          {...field("soakTo")}
          min={profile.soakFrom}
          max={profile.liquidus - 10}
          step={5}
          unit="°C"
        />
        <NumberField label="Soak for" {...field("soakTime")} min={30} max={180} step={5} unit="s" />
        <NumberField label="Peak for" {...field("peakTime")} min={5} max={60} step={5} unit="s" />
        <Readout label="Liquid" value={profile.liquidus} unit="°C" />
      </Menu>
      <Table title="History" columns={HISTORY} rows={results} />
      <Menu title="Setup">
        <Choice label="Speed" value={oven.speed} options={[1, 5, 20].map((value) => ({ value, label: `${value}x` }))} />
        <PinLock title="Tuning" pin="0000">
          <NumberField label="Gain" value={oven.gain} min={0} max={0.5} step={0.01} digits />
        </PinLock>
      </Menu>
    </Menu>
  );
}
