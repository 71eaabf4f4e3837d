import { execFileSync } from "node:child_process";
import { constants } from "node:os";
import { setTimeout } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { hasShim, useKernel } from "./support/kernel.ts";

const [EV_SYN, EV_KEY, EV_REL, EV_ABS, SYN_DROPPED] = [0, 1, 2, 3, 3];
const [KEY_ESC, KEY_ENTER, KEY_SPACE, KEY_UP, REL_X, REL_WHEEL, ABS_HAT0Y] = [1, 28, 57, 103, 0, 8, 0x11];

describe.skipIf(!hasShim)("the Linux inputs, down to their system calls", () => {
  const kernel = useKernel();
  const open = (...inputs) => kernel.call("open", { panel: "ssd1306", bus: { type: "i2c" }, inputs });
  /** Queues edges as [line, level, milliseconds ago], as the kernel does while a program is busy. */
  const edges = (...list) => kernel.call("shims", ...list.map((edge) => ["drive", ...edge]));
  const keys = async (count: number) => (await kernel.call("keys", count)).map(({ key }) => key);

  it("tells bounce, a short press and a long one apart by the kernel's timestamps", async () => {
    await open({ type: "buttons", pins: { up: 5, down: 6, enter: 13 } });
    await edges(
      ...[0, 1, 0, 1, 0].map((level, index) => [6, level, 3000 - index]),
      [6, 1, 2900],
      [5, 0, 2800],
      [5, 1, 2798],
      [13, 0, 2500],
      [13, 1, 2400],
      [13, 0, 2000],
      [13, 1, 1000],
    );
    expect(await keys(3)).toEqual(["down", "enter", "back"]);
  });

  it("does not take a short press for a long one when the event loop stalls in between", async () => {
    await open({ type: "buttons", pins: { enter: 13 }, longPress: 1000 });
    await kernel.call("pressAcrossStall", 13, 1100);
    expect(await keys(1)).toEqual(["enter"]);
  });

  it("repeats a held direction, and sends enter at once where there is a back key", async () => {
    await open(
      { type: "buttons", pins: { back: 5, down: 6 }, repeatAfter: 20, repeatEvery: 10 },
      { type: "buttons", pins: { enter: 13 }, activeLow: false },
    );
    await edges([13, 1, 0]);
    expect(await keys(1)).toEqual(["enter"]);
    await edges([6, 0, 0]);
    expect((await kernel.call("keys", 3)).slice(0, 2)).toEqual([{ key: "down" }, { key: "down", repeat: true }]);
  });

  it("loses no detent of a fast turn", async () => {
    await open({ type: "encoder", a: 5, b: 6, enter: 13 });
    const detent = (first, second) => [0, 1].flatMap((level) => [first, second].map((line) => [line, level, 0]));
    await edges(...Array(100).fill(detent(5, 6)).flat(), ...detent(6, 5));
    expect(await kernel.call("keys", 101)).toEqual([
      ...Array(100).fill({ key: "down", encoder: true }),
      { key: "up", encoder: true },
    ]);
  });

  it("lets go of a switch whose release was lost from the kernel's queue", async () => {
    await open({ type: "encoder", a: 5, b: 6, enter: 13, longPress: 0 });
    await edges([13, 0, 900], [13, 1, -1], [5, 0, 500], [6, 0, 400], [5, 1, 300], [6, 1, 200]);
    expect(await keys(2)).toEqual(["enter", "down"]);
  });

  it("says so if a line cannot report edges", async () => {
    // After two calls on the I2C bus, one for the chip and one for the line's state.
    await kernel.shim("fail", 4, constants.errno.ENXIO);
    await expect(open({ type: "buttons", pins: { up: 5 }, chip: "gpiochip4" })).rejects.toThrow(/no interrupt/);
  });

  it("finds a chip by its label, and lists the labels when there is no such chip", async () => {
    const buttons = { type: "buttons", pins: { enter: 1 } };
    await expect(open({ ...buttons, chip: "x" })).rejects.toThrow('"gpio-brcmstb@107d508500", "pinctrl-rp1"');
    await open({ ...buttons, chip: "gpio-brcmstb@107d508500" });
    expect(await kernel.shim("lines_held")).toBe(1);
  });

  const device = "/dev/input/event0";
  async function plug() {
    kernel.put("/dev/input/.keep");
    execFileSync("mkfifo", [kernel.path(device)]);
    const descriptor = await kernel.call("plug", device);
    const send = (...events) => kernel.call("shims", ...events.map((event) => ["input_event", descriptor, ...event]));
    const tap = (code, from = 0, to = 0) => send([EV_KEY, code, 1, from], [EV_KEY, code, 2, to], [EV_KEY, code, 0, to]);
    return { descriptor, send, tap };
  }

  it("reads an evdev device's keys, wheel, encoder and cross", async () => {
    const { send, tap } = await plug();
    await open({ type: "evdev", device, keys: { [KEY_SPACE]: "right" }, grab: true });
    for (const code of [KEY_UP, KEY_SPACE, 30, KEY_ENTER]) await tap(code);
    await tap(KEY_ENTER, 900, 100);
    await send([EV_REL, REL_X, 2, 0], [EV_REL, REL_WHEEL, 1, 0], [EV_ABS, ABS_HAT0Y, 1, 0], [EV_ABS, ABS_HAT0Y, 0, 0]);
    expect(await keys(8)).toEqual(["up", "right", "enter", "back", "down", "down", "up", "down"]);
    expect(kernel.takeLog().at(-1).call).toBe("grab");
  });

  it("forgets a held key when the kernel has dropped events", async () => {
    const { send, tap } = await plug();
    await open({ type: "evdev", device });
    await send([EV_KEY, KEY_ENTER, 1, 900], [EV_SYN, SYN_DROPPED, 0, 0]);
    await tap(KEY_UP);
    expect(await keys(1)).toEqual(["up"]);
  });

  it("needs no long press on a device that has Escape", async () => {
    const { tap } = await plug();
    await kernel.shim("has_key", KEY_ESC);
    await open({ type: "evdev", device });
    await tap(KEY_ENTER, 900, 100);
    await tap(KEY_ESC);
    expect(await keys(2)).toEqual(["enter", "back"]);
  });

  it("stops repeating when a device is unplugged, and reads it again when it returns", async () => {
    const first = await plug();
    await open({ type: "evdev", device, repeatAfter: 500 });
    kernel.remove(device);
    await first.send([EV_KEY, KEY_UP, 1, 0]);
    await kernel.call("unplug", first.descriptor);
    await setTimeout(700);
    await (await plug()).tap(KEY_ESC);
    expect(await keys(2)).toEqual(["up", "back"]);
  });
});
