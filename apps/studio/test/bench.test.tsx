import { signal } from "@preact/signals";
import { Text } from "dotwire";
import { afterEach, expect, test, vi } from "vitest";
import { findPanel, panels } from "#controllers";
import { Bitmap, busNamed, busTime, systemClock } from "#core";
import { createEmulator } from "#emulator";
import { AppHost } from "#files/app";
import { SlowGlass } from "../src/page/stage/slow-glass.ts";
import { packBitmap, unpackBitmap } from "../src/protocol.ts";
import { Bench } from "../src/server/bench.ts";
import { fullRedraw } from "../src/server/full-redraw.ts";
import { busesFor } from "../src/server/setup.ts";

vi.mock("node:timers/promises", () => ({
  setTimeout: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
}));
afterEach(() => void vi.useRealTimers());

const fail = (error) => expect.unreachable(String(error));

function open(name, bus = findPanel(name).bus) {
  const host = new AppHost(fail);
  const setup = { panel: findPanel(name), bus: busNamed(bus) };
  const bench = new Bench(setup, host, { clock: systemClock, onChange() {}, onWarning: fail });
  const text = signal("start");
  host.attach(bench.display);
  AppHost.show([host], [<Text wrap>{text}</Text>]);
  const show = (value) => {
    text.value = value;
    return bench.display.flush();
  };
  return { bench, show };
}

/** What a strict emulator, with other garbage in it, makes of the recording. */
function replayed({ setup, recording }) {
  const emulator = createEmulator(setup.panel, { bus: setup.bus, seed: 7 });
  for (const { commands } of recording.fromPowerUp()) emulator.feed(commands);
  return emulator.glass().bitmap;
}

test.each(panels.map(({ name }) => name))(
  "%s: a cleared recording stands alone, on every bus offered",
  async (name) => {
    const panel = findPanel(name);
    for (const bus of busesFor({ panel, bus: busNamed(panel.bus) })) {
      const { bench, show } = open(name, bus);
      await show("é before ж");
      bench.clear();
      await show("ж after ü");
      expect(bench.recording.from(1).map(({ cause }) => cause)).toEqual(["refresh", undefined]);
      expect(replayed(bench).equals(bench.wire.glass().bitmap)).toBe(true);
      expect(unpackBitmap(bench.sight().bitmap).equals(replayed(bench))).toBe(true);
    }
  },
);

test("a long run keeps a bounded recording, and any frame in it can be replayed", async () => {
  const { bench, show } = open("hd44780");
  const { recording } = bench;
  const pictures = new Map();
  for (let count = 0; count < 10_200; count++) {
    await show(`ж ${count}`);
    if (count % 1000 === 100) pictures.set(recording.newest.number, packBitmap(bench.wire.glass().bitmap));
  }
  expect(recording.oldest).toBeGreaterThan(5000);
  expect(recording.frame(recording.oldest - 1)).toBeUndefined();
  expect(replayed(bench).equals(bench.wire.glass().bitmap)).toBe(true);
  for (const number of [...pictures.keys()].slice(-4).flatMap((number, _, list) => [number, list[0]])) {
    expect(bench.detail(recording.frame(number), { sight: true }).sight.bitmap).toEqual(pictures.get(number));
  }
});

test("at real speed a frame takes its bus time, and arrives bit by bit", async () => {
  const { bench, show } = open("ssd1306", "i2c@100kHz");
  await show("");
  vi.useFakeTimers();
  bench.wire.realSpeed = true;
  const start = performance.now();
  const lit = new Set();
  let end;
  void show("WWWW ".repeat(30)).then(() => (end = performance.now()));
  while (end === undefined) {
    await vi.advanceTimersByTimeAsync(1);
    lit.add(bench.wire.glass().bitmap.pixels.filter(Boolean).length);
  }
  const expected = busTime(bench.recording.newest.commands, bench.setup.bus) / 1000;
  expect(Math.abs(end - start - expected)).toBeLessThan(2);
  expect(lit.size).toBeGreaterThan(3);
  expect(replayed(bench).equals(bench.wire.glass().bitmap)).toBe(true);
});

test.each(panels)("a full redraw of the $name is its memory and little more", (panel) => {
  const { columns, rows, width, height, depth } = panel.surface;
  const memory = columns ? columns * rows : (width * height * depth) / 8;
  const { bytes } = fullRedraw({ panel, bus: busNamed(panel.bus) });
  expect(bytes).toBeGreaterThanOrEqual(memory);
  expect(bytes).toBeLessThanOrEqual(1.15 * memory);
});

test("slow glass fades through the shades, and ends on the picture itself", () => {
  const [before, after] = [new Bitmap(2, 1, 1, Uint8Array.of(0, 1)), new Bitmap(2, 1, 1, Uint8Array.of(1, 0))];
  const glass = new SlowGlass(before);
  expect([...glass.approach(after, 50).pixels]).toEqual([8, 10]);
  glass.approach(after, 1000);
  expect(glass.approach(after, 16)).toBe(after);
});
