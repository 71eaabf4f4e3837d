import { h } from "preact";
import { describe, expect, it } from "vitest";
import { panels } from "#controllers";
import { Text } from "#renderer";
import { renderApp } from "#testing";
import { hasShim, useKernel } from "./support/kernel.ts";
import { ModulePins } from "./support/module-pins.ts";
import { Wires } from "./support/wires.ts";

/** By the panel's default bus. */
const BUSES = {
  pcf8574: { type: "pcf8574" },
  i2c: { type: "i2c", reset: 25, backlight: 18 },
  spi: { type: "spi", dc: 24, reset: 25, backlight: 18 },
  "spi-framed": { type: "spi", reset: 25, backlight: 18 },
  parallel: { type: "parallel", data: [4, 17, 27, 22, 23, 12, 16, 20], dc: 24, wr: 21, reset: 25, backlight: 18 },
};
const inputs = [{ type: "encoder", a: 5, b: 6, enter: 13 }];

describe.skipIf(!hasShim)("a signal in the middle of a frame", () => {
  const kernel = useKernel();

  describe.each(panels.filter(({ name, controller }) => name === controller.name))("on the $name", (panel) => {
    it.each([
      ["SIGINT", "blank"],
      ["SIGINT", "keep"],
      ["SIGTERM", "blank"],
      ["SIGTERM", "keep"],
    ])("%s finishes the write, does as %j says, and releases every line", async (signal, onExit) => {
      const bus = BUSES[panel.bus];
      const story = await kernel.call("interrupt", { panel: panel.name, bus, inputs }, signal, onExit);
      expect(story).toEqual([signal, "written", ...(onExit === "blank" ? ["written"] : [])]);
      expect(await kernel.shim("lines_held")).toBe(0);

      const module = new ModulePins(panel);
      const wires = new Wires(bus, module, panel.bus === "spi-framed");
      // The encoder's lines are read too, which is nothing to the module.
      wires.follow(kernel.takeLog().filter(({ call }) => call !== "read"));
      module.emulator.endFrame();
      const picture = renderApp(h(Text, null, "Bye"), { panel })
        .bitmap()
        .clone();
      if (onExit === "blank") picture.pixels.fill(0);
      expect([module.emulator.glass().bitmap.equals(picture), wires.lit]).toEqual([true, onExit === "keep"]);
    });
  });
});
