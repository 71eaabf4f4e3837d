import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { findPanel } from "#controllers";
import { Text } from "#renderer";
import { LiveDisplay } from "#runtime";
import { screenText } from "#testing";
import { openHardware } from "dotwire/hardware";
import { ModulePins } from "../../../packages/transports/test/support/module-pins.ts";
import { buildFirmware, hasTool, Uno } from "./simulator.ts";

const PATIENCE = { timeout: 30_000 };

/** Puts a board that has just powered up behind a pseudo-terminal. */
async function plugIn(flash: Uint16Array, device: string) {
  const module = new ModulePins(findPanel("hd44780"));
  const uno = new Uno(flash, module, "4-bit");
  const cable = spawn("socat", [`pty,link=${device},rawer,ignoreeof`, "stdio"]);
  const ended = once(cable, "exit");
  cable.stdout.on("data", (bytes) => uno.incoming.push(...bytes));
  const timer = setInterval(() => {
    uno.run(5000);
    if (uno.outgoing.length) cable.stdin.write(Uint8Array.from(uno.outgoing.splice(0)));
  }, 2);
  const unplug = async () => {
    clearInterval(timer);
    cable.kill();
    await ended;
  };
  onTestFinished(unplug);
  await vi.waitUntil(() => existsSync(device), PATIENCE);
  return { uno, module, unplug };
}

describe.skipIf(!hasTool("avr-gcc") || !hasTool("socat"))("the bridge on a serial port", () => {
  it("runs an app with keys, reports an unplugged cable once, and repaints when it returns", async () => {
    const folder = mkdtempSync(join(tmpdir(), "dotwire-serial-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [flash, device] = [buildFirmware(), join(folder, "ttyACM0")];
    const config = {
      panel: "hd44780",
      bus: { type: "bridge", device },
      inputs: [{ type: "buttons", pins: { back: "A1" } }],
    };
    await expect(openHardware(config)).rejects.toThrow(/ttyACM0 does not exist. Plug the board in/);

    let board = await plugIn(flash, device);
    const hardware = await openHardware(config);
    await expect(openHardware(config)).rejects.toThrow(/is in use/);
    const [warnings, keys] = [[], []];
    hardware.inputs[0].listen(({ key }) => keys.push(key));
    const display = new LiveDisplay({ ...hardware, onWarning: (message) => warnings.push(message) });
    const firstRow = () => screenText(display, board.module.emulator.glass())[0].trim();
    display.render(<Text>Before</Text>);
    await display.flush();
    expect(firstRow()).toBe("Before");

    await board.unplug();
    await vi.waitUntil(() => display.fault, PATIENCE);
    display.render(<Text>Meanwhile</Text>);
    board = await plugIn(flash, device);
    await display.flush();
    expect(firstRow()).toBe("Meanwhile");
    expect(warnings).toEqual([
      expect.stringMatching(/cannot be reached: The bridge/),
      expect.stringMatching(/is back/),
    ]);

    board.uno.contact("A1", true);
    await vi.waitFor(() => expect(keys).toEqual(["back"]), PATIENCE);
    await display.close();
  });
});
