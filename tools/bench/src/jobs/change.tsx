// Times the whole way from writing a signal to the bytes reaching the transport.
import { signal, type Signal } from "@preact/signals";
import type { VNode } from "preact";
import { createDisplay, Menu, Readout } from "dotwire";
import type { LumaScreen } from "../peers/luma.ts";
import { Tiles } from "../scenes/dashboard.tsx";
import { serve } from "./serve.ts";

export interface ChangeRequest extends LumaScreen {
  readonly features: string;
  /** A display is opened for each, with so many times the screen's values. Those beyond the first lie below the glass. */
  readonly scales: readonly number[];
}

function treeOf({ screen, title, labels }: LumaScreen, values: Signal<string>[]): VNode {
  if (screen === "tiles") return <Tiles values={values} />;
  return (
    <Menu title={title}>
      {values.map((value, row) => (
        <Readout key={row} label={labels[row % labels.length]} value={value} />
      ))}
    </Menu>
  );
}

/** Opens a display, and returns the function that changes its value and answers with the milliseconds taken. */
async function open(request: ChangeRequest, scale: number): Promise<(text: string) => Promise<number>> {
  const values = Array.from({ length: scale }, () => request.values.map((text) => signal(text))).flat();
  let written: (time: number) => void = () => {};
  const transport = { write: () => written(performance.now()) };
  const display = createDisplay({ panel: "ssd1325", features: request.features, transport });
  display.render(treeOf(request, values));
  await display.flush();
  return async (text) => {
    const writing = new Promise<number>((resolve) => (written = resolve));
    const start = performance.now();
    values[request.changing].value = text;
    return (await writing) - start;
  };
}

serve(async (request: ChangeRequest): Promise<number[][]> => {
  const displays = await Promise.all(request.scales.map((scale) => open(request, scale)));
  const times = displays.map((): number[] => []);
  // The displays take turns, so that all meet the same machine and the same compiled code.
  for (const text of request.changes)
    for (const [index, change] of displays.entries()) times[index].push(await change(text));
  return times;
});
