import { constants } from "node:os";
import { describe, expect, it } from "vitest";
import { findPanel } from "#controllers";
import { CommandWriter, createBackend } from "#core";
import { glassMismatch } from "#testing";
import { busyFrame } from "./support/frames.ts";
import { hasShim, useKernel } from "./support/kernel.ts";
import { ModulePins } from "./support/module-pins.ts";
import { BOARDS, Wires } from "./support/wires.ts";

const data = [4, 17, 27, 22, 5, 6, 12, 16];
const spi = { type: "spi", dc: 24, reset: 25 };
const i8080 = { type: "parallel", data, dc: 24, wr: 23, cs: 20, reset: 25 };
const m6800 = { type: "parallel", data, dc: 24, e: 23, rw: 21, reset: 25 };
const hello = new CommandWriter().command(0x80).data(0x48, 0x69).finish();

describe.skipIf(!hasShim)("the Linux buses, down to their system calls", () => {
  const kernel = useKernel();

  async function connect(name: string, config, stretch = 1, options = {}) {
    const panel = findPanel(name);
    const bus = await kernel.call("open", { panel: name, bus: config, stretch });
    // A module that is read drives D0, against the pull-up of its line.
    if (config.rd) await kernel.shim("drive", config.data[0], 0, 0);
    const module = new ModulePins(panel, { stretch, ...options });
    const wires = new Wires(config, module, panel.controller.name === "us2066");
    const backend = createBackend(panel, { bus, stretch });
    const write = async (commands) => {
      const turns = await kernel.call("write", commands);
      wires.follow(kernel.takeLog());
      return turns;
    };
    const show = async (seed: number, before = []) => {
      const frame = busyFrame(panel, seed);
      await write([...before, ...backend.draw(frame)]);
      module.emulator.endFrame();
      expect(glassMismatch(backend.shown?.() ?? frame, module.emulator.glass())).toBeUndefined();
    };
    return { bus, module, wires, backend, write, show };
  }

  const transfers = (call: string) => kernel.takeLog().flatMap((entry) => (entry.call === call ? [entry.hex] : []));
  const lenient = { onViolation() {} };

  it.each(
    [
      ...Object.keys(BOARDS).map((board) => [
        "hd44780",
        { type: board === "adafruit" ? "mcp23008" : "pcf8574", board },
      ]),
      ["hd44780-20x4", { type: "pcf8574" }, 400_000],
      ["hd44780", { type: "mcp23008" }, 1_000_000],
      ["hd44780", { type: "pcf8574" }, 400_000, 3],
      ["hd44780", { type: "parallel", data: data.slice(4), dc: 24, e: 23 }],
      ["hd44780", { type: "parallel", data, dc: 24, e: 23, rw: 21 }, 0, 2],
      ["us2066", { type: "spi", reset: 25 }],
      ["us2066", { type: "spi", hertz: 1_000_000 }],
      ["us2066", { type: "i2c", reset: 25 }],
      ["us2066", { type: "i2c" }, 400_000],
      ["us2066", { type: "i2c" }, 400_000, 2],
      ["ssd1325", spi],
      ["ssd1325", i8080],
      ["ssd1325", m6800],
      ["sed1335", { ...i8080, rd: 21 }],
      ["sed1335", m6800],
      ["t8000", i8080],
      ["t8000", { ...i8080, rd: 21 }],
      ...["ssd1306", "sh1106", "ssd1327"].map((name) => [name, { type: "i2c" }, 1_000_000]),
      ...["ssd1306", "sh1106", "ssd1327", "ssd1322"].map((name) => [name, spi]),
    ].map(([name, bus, hertz = 100_000, stretch = 1]) => [name, bus, hertz, stretch]),
  )("shows exact pictures on a strict %s over %j (I2C at %d Hz, stretch %d)", async (name, config, hertz, stretch) => {
    await kernel.setI2c(hertz);
    const { backend, show, module, bus } = await connect(name, config, stretch);
    await show(1, backend.start());
    await show(2);
    expect(module.resets).toBe(config.reset ? 1 : 0);
    const gaps = module.latched.slice(1).map(({ at }, index) => at - module.latched[index].at);
    const promised = bus.byteMicros / (bus.dataLines === 4 ? 2 : 1);
    expect(gaps.reduce((least, gap) => Math.min(least, gap))).toBeGreaterThan(promised - 0.01);
  });

  it("frames the US2066's SPI as Newhaven's driver does", async () => {
    await kernel.call("open", { panel: "us2066", bus: { type: "spi" } });
    await kernel.call("write", hello);
    expect(kernel.takeLog()).toMatchObject([{ hex: "f80010fa1020fa9060", setting: 3, hertz: 500_000 }]);
  });

  it("sends an I2C run as one transfer behind its control byte", async () => {
    await kernel.call("open", { panel: "us2066", bus: { type: "i2c" } });
    await kernel.call("write", hello);
    expect(kernel.takeLog()).toMatchObject([
      { hex: "0080", setting: 0x3c },
      { hex: "404869", setting: 0x3c },
    ]);
  });

  it("gives a PCF8574 the states of the hd44780 library, and one more to settle RS, in one transfer", async () => {
    await kernel.call("open", { panel: "hd44780", bus: { type: "pcf8574" } });
    await kernel.call("write", hello);
    expect(transfers("i2c")).toEqual(["08", ["08", "8c880c08", "09", "4d498d89", "6d699d99"].join("")]);
  });

  it("cuts SPI messages at the driver's buffer, and never inside a US2066 frame", async () => {
    kernel.put("/sys/module/spidev/parameters/bufsiz", "300\n");
    await kernel.shim("spi_buffer", 300);
    await kernel.call("open", { panel: "us2066", bus: { type: "spi" } });
    await kernel.call("write", [{ kind: "data", bytes: new Uint8Array(200) }]);
    expect(transfers("spi").map((hex) => hex.length / 2)).toEqual([255, 255, 90]);
  });

  it("cuts an I2C run at the driver's limit, and repeats its control byte", async () => {
    await kernel.setI2c(3_400_000);
    await kernel.call("open", { panel: "ssd1327", bus: { type: "i2c" } });
    await kernel.call("write", [{ kind: "data", bytes: new Uint8Array(8192).fill(7) }]);
    expect(transfers("i2c")).toEqual([`40${"07".repeat(8190)}`, "400707"]);
  });

  it.each([
    ["ssd1325", { ...spi, hertz: 250_000 }, 4096],
    ["sed1335", i8080, 20_000],
    ["hd44780", { type: "pcf8574" }, 300],
  ])("lets the event loop run during a long write to a %s", async (panel, bus, length) => {
    await kernel.call("open", { panel, bus });
    expect(await kernel.call("write", [{ kind: "data", bytes: new Uint8Array(length) }])).toBeGreaterThan(4);
  });

  it("keeps every wait, short or long, and ends only after the last", async () => {
    const { write, module } = await connect("sed1335", i8080, 1, lenient);
    const waits = [10, 90, 400, 1400, 1600, 2500, 20_000];
    for (const micros of waits) await write(new CommandWriter().data(1).wait(micros).data(2).wait(micros).finish());
    const gaps = module.latched.slice(1).map(({ at }, index) => at - module.latched[index].at);
    gaps.forEach((gap, index) => expect(gap).toBeGreaterThanOrEqual(waits[index >> 1] + 4));
  });

  it("stretches the strobe, which the module's pins then demand", async () => {
    const { write, module } = await connect("sed1335", i8080, 100, lenient);
    await write([{ kind: "data", bytes: Uint8Array.from({ length: 200 }, (_, index) => index) }]);
    expect(module.latched).toHaveLength(200);
  });

  it("keeps set-up and strobe times on a Pi 5, where writes pile up while the link to the pins wakes", async () => {
    const { backend, show, wires } = await connect("hd44780", { type: "parallel", data: data.slice(4), dc: 24, e: 23 });
    wires.dataMayLag = true;
    await kernel.shim("link_wakes_in", 200);
    await show(1, backend.start());
  });

  it.each([
    [spi, { 25: 1 }],
    [
      { ...i8080, rd: 21, backlight: 18 },
      { 25: 1, 23: 1, 21: 1, 20: 1, 18: 0 },
    ],
    [
      { ...m6800, e: 7, rw: 8 },
      { 25: 1, 7: 0, 8: 0 },
    ],
  ])("leaves the lines of %j at rest when a Pi 4 takes them back", async (bus, rest) => {
    kernel.put("/dev/gpiochip4", "pinctrl-bcm2711");
    await kernel.call("open", { panel: "ssd1325", bus });
    await kernel.call("write", hello);
    await kernel.call("close");
    for (const [line, level] of Object.entries(rest)) expect(await kernel.shim("level", +line), line).toBe(level);
  });

  it("polls a T8000's FIFO before each packet byte, and gives up if it stays full", async () => {
    const { write, wires, module } = await connect("t8000", { ...i8080, rd: 21 }, 1, lenient);
    await kernel.shim("fifo_full", 5);
    await write(new CommandWriter().data(0x20, 3, 0).command(1).finish());
    expect([wires.statusReads, module.latched.map(({ byte }) => byte)]).toEqual([3 + 5, [0x20, 3, 0, 1]]);
    await kernel.shim("fifo_full", 1e9);
    await expect(write(hello)).rejects.toThrow(/FIFO stays full/);
  });

  it.each([
    ["hd44780", { type: "pcf8574", board: "mjkdz" }],
    ["hd44780", { type: "mcp23008" }],
    ["sed1335", { ...i8080, backlight: 18 }],
  ])("switches the backlight of a %s on %j, and keeps it so while drawing", async (name, config) => {
    const { backend, show, wires } = await connect(name, config);
    await show(1, backend.start());
    expect(wires.lit).toBe(true);
    await kernel.call("backlight", 0);
    await show(2);
    expect(wires.lit).toBe(false);
    await kernel.call("backlight", 0.2);
    wires.follow(kernel.takeLog());
    expect(wires.lit).toBe(true);
  });

  it.each([
    ["ssd1325", spi, 1, /Cannot use \/dev\/(spidev0.0|gpiochip4) \(EIO/],
    ["hd44780", { type: "pcf8574" }, 0, /Nothing answers at 0x27 on \/dev\/i2c-1.*i2cdetect -y 1/],
    ["sed1335", i8080, 0, /Cannot use \/dev\/gpiochip4 \(EIO/],
  ])("lets go of a %s after a failed call, and opens it again", async (name, config, calls, message) => {
    const { backend, show } = await connect(name, config, 1, lenient);
    await show(1, backend.start());
    await kernel.shim("fail", calls, constants.errno.EIO);
    await expect(show(2)).rejects.toThrow(message);
    expect(await kernel.shim("lines_held")).toBe(0);
    await show(3, backend.start());
  });

  it("sets an MCP23008 up again in a restart, in case it lost power unnoticed", async () => {
    const { backend, show, wires, module } = await connect("hd44780", { type: "mcp23008" });
    await show(1, backend.start());
    wires.expanderLosesPower();
    module.emulator.injectFault("power-loss", () => 0);
    await show(2, backend.start());
  });

  it("holds nothing when opening fails halfway", async () => {
    await kernel.shim("hold", 16, "pps-gpio");
    await expect(kernel.call("open", { panel: "sed1335", bus: i8080 })).rejects.toThrow(/16 is in use by "pps-gpio"/);
    expect(await kernel.shim("lines_held")).toBe(0);
  });
});
