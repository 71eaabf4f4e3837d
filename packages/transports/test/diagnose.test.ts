import { chmodSync, chownSync } from "node:fs";
import { constants } from "node:os";
import { describe, expect, it } from "vitest";
import { explainDevice } from "../src/node/linux/devices.ts";
import { hasShim, useKernel } from "./support/kernel.ts";

describe.skipIf(!hasShim)("diagnosing the wiring", () => {
  const kernel = useKernel();
  const spi = { type: "spi", dc: 24, reset: 25 };
  const diagnose = async (panel, bus, ...inputs) =>
    (await kernel.call("diagnose", { panel, bus, inputs }))
      .map(({ verdict, subject, text }) => `${verdict} ${subject}: ${text}`)
      .join("\n");

  it("passes good wiring without driving a line or sending a byte", async () => {
    expect((await diagnose("ssd1325", spi, { type: "encoder", a: 5, b: 6 })).split("\n")).toEqual([
      "ok wiring: spi; encoder",
      "ok bus: /dev/spidev0.0 can be used; SPI cannot tell whether a panel is there",
      "ok gpio: free on pinctrl-rp1 (/dev/gpiochip4): 24, 25, 5, 6",
    ]);
    expect(kernel.takeLog()).toEqual([]);
  });

  it("shows every fault in one run, each with its fix", async () => {
    kernel.remove("/dev/spidev0.0");
    kernel.put("/dev/spidev1.0");
    await kernel.shim("hold", 7, "spi0 CS1");
    await kernel.shim("hold", 4, "onewire@0");
    const buttons = { type: "buttons", pins: { up: 4, down: 10, enter: 99, back: 37 } };
    const report = await diagnose("ssd1325", { ...spi, dc: 7 }, buttons, { type: "evdev", device: "/dev/input/x" });
    for (const words of [
      /problem bus: \/dev\/spidev0.0 does not exist.*do_spi 0\nThis machine has: \/dev\/spidev1.0/,
      /"bus.dc": GPIO 7 is in use by "spi0 CS1".*dtoverlay=spi0-1cs/,
      /"inputs\[0\].pins.up": GPIO 4 .*do_onewire 1/,
      /GPIO 10 carries the bus/,
      /pinctrl-rp1 has no line 99/,
      /warning gpio: .*GPIO 37, which is not on the header/,
      /problem input: \/dev\/input\/x does not exist/,
    ]) {
      expect(report).toMatch(words);
    }
  });

  it("names the group to join, or the udev rule to add", async () => {
    const deny = async () => {
      await kernel.shim("fail", 0, constants.errno.EACCES);
      return diagnose("ssd1325", spi);
    };
    chmodSync(kernel.path("/dev/spidev0.0"), 0o600);
    expect(await deny()).toContain(`echo 'SUBSYSTEM=="spidev", GROUP="spi", MODE="0660"' | sudo tee`);
    const group = process.getgid() || 999;
    chownSync(kernel.path("/dev/spidev0.0"), process.getuid(), group);
    chmodSync(kernel.path("/dev/spidev0.0"), 0o660);
    kernel.put("/etc/group", `root:x:0:\npanels:x:${group}:\n`);
    expect(await deny()).toContain("log in again: sudo usermod -aG panels $USER");
  });

  it("keeps its udev rule for serial ports off /dev/tty and /dev/ptmx", () => {
    const { message } = explainDevice(kernel.path(""), "serial", "/dev/ttyACM0", { code: "EACCES" });
    expect(message).toContain(`'SUBSYSTEM=="tty", KERNEL=="tty[A-Z]*[0-9]", GROUP="dialout", MODE="0660"'`);
  });

  it("takes an I2C panel out of reset before asking for it, unless that would cut the bus off", async () => {
    await kernel.shim("i2c_reset_line", 25);
    expect(await diagnose("ssd1306", { type: "i2c", reset: 25 })).toMatch(/ok bus: a device answers[^]*ok gpio/);
    kernel.takeLog();
    expect(await diagnose("ssd1306", { type: "i2c", reset: 2 })).toMatch(/GPIO 2 carries the bus/);
    expect(kernel.takeLog().filter(({ call }) => call === "lines")).toEqual([]);
    await kernel.call("open", { panel: "ssd1306", bus: { type: "i2c", reset: 25 } });
    expect(await diagnose("ssd1306", { type: "i2c", reset: 25 })).toMatch(/ok bus[^]*Another dotwire app/);
  });

  it("tries the US2066's SPI mode and puts the old one back, and knows the lines of a Pi's second bus", async () => {
    const [bus, SPI_CPOL] = [{ type: "spi", device: "/dev/spidev1.0", reset: 21 }, 2];
    kernel.put(bus.device);
    const before = await kernel.shim("spi_mode");
    expect(await diagnose("us2066", bus)).toMatch(/ok bus[^]*GPIO 21 carries the bus/);
    expect(await kernel.shim("spi_mode")).toBe(before);
    await kernel.shim("spi_modes", SPI_CPOL);
    const refusal = /spidev1.0 cannot do SPI mode 3.*spidev0.0/;
    expect(await diagnose("us2066", bus)).toMatch(refusal);
    await expect(kernel.call("open", { panel: "us2066", bus })).rejects.toThrow(refusal);
  });

  it("warns that 3.3 V lines are too low for a SED1335 on 5 V", async () => {
    const bus = { type: "parallel", data: [4, 17, 27, 22, 23, 12, 16, 20], dc: 24, wr: 21, reset: 25 };
    expect(await diagnose("sed1335", bus)).toMatch(/warning wiring: .*3.75 V.*74HCT245/);
    expect(await diagnose("t8000", bus)).not.toContain("warning");
  });

  it("finds the address at which a backpack really answers", async () => {
    await kernel.setI2c(100_000, 0x3f);
    expect(await diagnose("hd44780", { type: "pcf8574" })).toMatch(/problem bus: .*0x27.*but something does at 0x3f/);
    expect(await diagnose("hd44780", { type: "pcf8574", address: 0x3f })).toMatch(/ok bus: a device answers at 0x3f/);
    expect(await diagnose("ssd1306", { type: "i2c" })).toMatch(/problem bus: .*i2cdetect -y 1/);
    expect(kernel.takeLog().every(({ hex }) => hex === "")).toBe(true);
  });

  it("reads instead where an adapter cannot send an address alone, and knows a jammed bus", async () => {
    await kernel.setI2c(100_000, 0x3f);
    await kernel.shim("fail", 2, constants.errno.EOPNOTSUPP);
    // The shim would refuse a write to this address, and lets reads through to the file.
    expect(await diagnose("hd44780", { type: "pcf8574" })).toMatch(/ok bus: a device answers at 0x27/);
    await kernel.shim("fail", 2, constants.errno.EAGAIN);
    expect(await diagnose("hd44780", { type: "pcf8574" })).toMatch(/problem bus: Something holds \/dev\/i2c-1 low/);
  });

  it("warns of what may work, and may not", async () => {
    expect(await diagnose("ssd1325", { type: "spi", dc: 24, hertz: 8e6 })).toMatch(
      /No reset line[^]*rated for 4000000/,
    );
    expect(await diagnose("ssd1306", { type: "i2c", hertz: 400_000 })).toMatch(/i2c_arm_baudrate=400000/);
    kernel.remove("/sys");
    expect(await diagnose("ssd1306", { type: "i2c" })).toMatch(/400000 Hz is assumed/);
  });

  it("knows another dotwire, a board that is no Pi, and a file that is no device", async () => {
    await kernel.call("open", { panel: "ssd1325", bus: spi });
    expect(await diagnose("ssd1325", spi)).toMatch(/Another dotwire app is running/);
    kernel.remove("/dev/gpiochip4");
    expect(await diagnose("ssd1325", spi)).toMatch(/Set "chip" in the config to one of: "gpio-brcmstb@107d508500"/);
    expect(await diagnose("ssd1325", { ...spi, device: "/dev/i2c-1" })).toMatch(/i2c-1 is not an SPI device/);
  });
});
