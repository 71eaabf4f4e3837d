// A small app that ends as soon as its first frame reaches the transport.
import { signal } from "@preact/signals";
import { Choice, createDisplay, Menu, NumberField, Toggle } from "dotwire";
// Unused, since there is no bus to open, but a real app has to load it.
import { openHardware } from "dotwire/hardware";

process.exitCode = 1;
const transport = { openHardware, write: () => process.exit(0) };

createDisplay({ panel: process.argv[2], transport }).render(
  <Menu title="Printer">
    <NumberField label="Nozzle" value={signal(215)} min={0} max={300} unit="°C" />
    <Choice label="Material" value={signal("PETG")} options={["PLA", "PETG", "ABS"]} />
    <Toggle label="Lights" value={signal(true)} />
    <NumberField label="Speed" value={signal(95)} min={10} max={200} unit="%" />
  </Menu>,
);
