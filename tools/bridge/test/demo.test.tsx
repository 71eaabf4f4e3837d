import { beforeAll, describe, expect, it } from "vitest";
import { VirtualClock } from "#core";
import { LiveDisplay } from "#runtime";
import { checkGlass, KEY_INTERVAL, renderApp } from "#testing";
import Demo from "../../../apps/examples/src/demo.tsx";
import { Bench } from "./bench.ts";
import { buildFirmware, hasTool } from "./simulator.ts";

const PANELS = ["hd44780", "us2066", "ssd1325", "sed1335", "t8000"];

describe.skipIf(!hasTool("avr-gcc"))("the demo through the firmware", () => {
  let flash;
  beforeAll(() => void (flash = buildFirmware()));

  it.each([
    ...PANELS.map((panel) => [panel, 0, {}]),
    ...PANELS.map((panel) => [panel, ["hd44780", "us2066"].includes(panel) ? 150 : 400, {}]),
    ["hd44780", 0, { link: "6800" }],
    ["ssd1325", 0, { link: "6800" }],
    ["t8000", 0, { rd: true }],
  ])("shows its exact picture on the %s, with one byte in %d damaged, on %j", async (panel, noise, bus) => {
    const bench = new Bench(flash, panel, { bus });
    bench.noise = noise;
    // The app has a clock of its own, so that its picture does not depend on how long the line takes.
    const clock = new VirtualClock();
    const warnings = [];
    const onWarning = (message) => warnings.push(message);
    const display = new LiveDisplay({ panel: bench.panel, transport: bench.transport, clock, onWarning });
    const pictures = [];
    display.render(<Demo />);
    for (const key of [undefined, "down", "enter"]) {
      if (key) display.press(key);
      clock.advance(KEY_INTERVAL);
      await bench.until(display.flush());
      bench.module.emulator.endFrame();
      checkGlass(display, bench.module.emulator.glass());
      pictures.push(bench.module.emulator.glass().bitmap.clone());
    }
    await bench.until(display.close());

    const direct = renderApp(<Demo />, { panel, bus: bench.transport.bus.name });
    expect(pictures[0].equals(direct.bitmap())).toBe(true);
    expect(pictures[2].equals(pictures[0])).toBe(false);
    await direct.close();
    expect(bench.module.emulator.glass().bitmap.pixels.some(Boolean)).toBe(false);
    expect(warnings).toEqual([]);
    expect(bench.faults > 0).toBe(noise > 0);
  });
});
