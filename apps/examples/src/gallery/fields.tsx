import {
  Choice,
  DateField,
  IpField,
  Menu,
  MultiChoice,
  NumberField,
  PinLock,
  Readout,
  Separator,
  Slider,
  TextField,
  TimeField,
  Toggle,
} from "dotwire";
import type { VNode } from "preact";
import { useKept } from "../shared/use-kept.ts";

const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

export function Fields(): VNode {
  const level = useKept("slider", 60);
  return (
    <Menu title="Fields" icon="settings">
      <NumberField label="Number" value={useKept("number", 21.5)} min={-10} max={60} step={0.5} unit="°C" />
      <NumberField label="Spin fast" value={useKept("fast", 0)} min={0} max={65_535} />
      <NumberField label="Wrap" value={useKept("wrap", 0)} min={0} max={345} step={15} unit="°" wrap />
      <NumberField label="Digits" value={useKept("digits", 55)} min={0} max={99.9999} step={0.0001} digits />
      <Slider label="Slider" value={level} step={5} unit="%" />
      <Readout label="Readout" value={level} format={(value) => (value / 20).toFixed(2)} unit=" V" />
      <Separator label="Choices" />
      <Toggle label="Toggle" value={useKept("toggle", true)} />
      <Choice label="Choice" value={useKept("choice", "Auto")} options={["Auto", "Heat", "Cool"]} />
      <MultiChoice label="Several" value={useKept("days", ["Sat", "Sun"])} options={DAYS} />
      <Separator label="Text" />
      <TextField label="Name" value={useKept("name", "Attic")} />
      <TextField label="Secret" value={useKept("secret", "key")} secret maxLength={8} />
      <TimeField label="Time" value={useKept("time", "07:30")} />
      <DateField label="Date" value={useKept("date", "2028-02-29")} />
      <IpField label="IP" value={useKept("ip", "192.0.2.10")} />
      <PinLock title="PIN 1000" pin="1000">
        <Readout label="Unlocked" value={true} />
      </PinLock>
    </Menu>
  );
}
