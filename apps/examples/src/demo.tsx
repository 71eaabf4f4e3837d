import { signal } from "@preact/signals";
import { Choice, Menu, NumberField, Toggle } from "dotwire";

const target = signal(21);
const mode = signal("Heat");
const away = signal(false);

export default function Thermostat() {
  return (
    <Menu title="Thermostat">
      <NumberField label="Target" value={target} min={5} max={30} step={0.5} unit="°C" />
      <Choice label="Mode" value={mode} options={["Heat", "Cool", "Off"]} />
      <Toggle label="Away" value={away} />
    </Menu>
  );
}
