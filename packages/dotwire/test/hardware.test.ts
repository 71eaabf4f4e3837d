import { describe, expect, it } from "vitest";
import { defineConfig, openHardware } from "dotwire/hardware";

const data = [0, 1, 2, 3, 4, 5, 6, 7];
const bridge = { type: "bridge", device: "unused" };
const own = { write() {} };

describe("openHardware", () => {
  it("hands on the user's own transport and input, the panel with its settings, and the display's options", async () => {
    const input = { listen: () => () => {} };
    const config = { panel: "HD44780", settings: { rom: "a02" }, bus: own, inputs: [input], refreshEvery: 5000 };
    const { panel, transport, inputs, ...options } = await openHardware(defineConfig(config));
    expect([panel.name, panel.settings.rom, options]).toEqual([
      "hd44780",
      "a02",
      { refreshEvery: 5000, onExit: "blank" },
    ]);
    expect(transport).toBe(own);
    expect(inputs[0]).toBe(input);
  });

  it.each([
    ["ssd1325", undefined, [], /names no bus/],
    ["ssd1325", { type: "spi" }, [], /"bus.dc" is missing/],
    ["ssd1325", { type: "i2c" }, [], /no i2c interface. For "bus", use type "spi"/],
    ["ssd1325", { type: "spi", dc: 24, reset: 24 }, [], /"bus.dc" and "bus.reset" both use pin 24/],
    ["us2066", { type: "spi", dc: 24 }, [], /no D\/C pin/],
    ["us2066", { type: "spi", hertz: 4e6 }, [], /from 50000 to 1000000/],
    ["hd44780", { type: "i2c" }, [], /"pcf8574" or "mcp23008"/],
    ["hd44780", { type: "pcf8574", board: { rs: 0, e: 4, data: [4, 5, 6, 7] } }, [], /port bit twice/],
    ["t8000", { type: "parallel", data, dc: 8, e: 9 }, [], /no 6800 interface/],
    ["t8000", { type: "parallel", data, dc: 8 }, [], /Give one strobe/],
    ["t8000", { type: "parallel", data, dc: 8, wr: 9, rw: 10 }, [], /call the read line "rd"/],
    ["t8000", { ...bridge, link: "spi" }, [], /Set "bus.link" to one of: 8080\./],
    ["sed1335", { type: "parallel", data: data.slice(4), dc: 8, e: 9 }, [], /no 4-bit interface/],
    ["sed1335", { ...bridge, rd: true }, [], /Only a T8000/],
    ["ssd1325", { type: "spi", dc: 5 }, [{ type: "encoder", a: 5, b: 6 }], /"bus.dc" and "inputs\[0\].a"/],
    ["ssd1325", own, [{ type: "encoder", a: "A1", b: "A2" }], /the bus is no bridge/],
    ["ssd1325", bridge, [{ type: "encoder", a: "A1", b: 6 }], /mixes GPIO lines and bridge pins/],
    ["ssd1325", { type: "spi", dc: "24" }, [], /"bus.dc" cannot be '24'/],
  ])("refuses a %s on %j with %j before it opens anything", async (panel, bus, inputs, words) => {
    await expect(openHardware({ panel, bus, inputs })).rejects.toThrow(words);
  });
});
