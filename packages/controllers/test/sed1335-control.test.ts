import { describe, expect, test } from "vitest";
import {
  Bitmap,
  busNamed,
  countBytes,
  createBackend,
  priceOf,
  seededRandom,
  timeCosts,
  withSettings,
  type Commands,
} from "#core";
import { findPanel } from "#controllers";
import { createEmulator } from "#emulator";
import { frameOf, randomScene } from "./scenes.ts";
import { rig, SIZE } from "./sed1335-rig.ts";

const panel = findPanel("sed1335");
const [page, otherPage] = randomScene(SIZE, 1, 2, ["page"]);
const dark = new Bitmap(240, 128, 1);

/** A line for each command, with its parameters or data. */
function listing(commands: Commands): string[] {
  const lines: string[] = [];
  for (const event of commands) {
    if (event.kind !== "command" && event.kind !== "data") continue;
    for (const byte of event.bytes) {
      const hex = byte.toString(16).toUpperCase().padStart(2, "0");
      if (event.kind === "command") lines.push(hex);
      else lines[lines.length - 1] += ` ${hex}`;
    }
  }
  return lines;
}

describe("start-up", () => {
  test("follows the data sheet", () => {
    const commands = createBackend(panel).start();
    expect(commands.slice(0, 2)).toEqual([{ kind: "reset" }, { kind: "wait", micros: 10_000 }]);
    expect(listing(commands).slice(0, 7)).toEqual([
      "40 32 87 07 1D 50 7F 1E 00", // 64 glyphs, 8x8 cells, 30 bytes a line, 128 lines
      "58 14", // off, blocks 1 and 2, no cursor
      "44 00 00 7F 00 06 7F", // text at 0000, graphics at 0600, no split
      "5A 00",
      "5B 01", // XOR
      "5C 00 00",
      "4C",
    ]);
  });

  test.each([
    [findPanel("sed1335-320x240"), "safe", "40 32 87 07 27 2B EF 28 00"],
    [withSettings(panel, { tcr: 0x49 }), "safe", "40 32 87 07 1D 49 7F 1E 00"],
    [panel, "glyphs-256", "40 31 87 07 1D 50 7F 1E 00"],
    [panel, "hdot", "40 32 87 07 1E 50 7F 1F 00"],
  ])("SYSTEM SET follows the glass, settings and features (%#)", (module, features, bytes) => {
    expect(listing(createBackend(module, { features }).start())[0]).toBe(bytes);
  });

  test("keeps the glass dark until the first picture is whole", () => {
    const { backend, mismatch } = rig();
    expect(mismatch(dark)).toBeUndefined();
    expect(listing(backend.draw(frameOf(page))).filter((line) => line.startsWith("59"))).toEqual(["59 14"]);
  });

  test.each(["safe", "all"])("needs no reset line after a stream cut inside its commands, %s", (features) => {
    const backend = createBackend(panel, { features });
    const earlier = [...backend.start(), ...backend.draw(frameOf(otherPage))].flatMap((event) =>
      event.kind === "command" || event.kind === "data"
        ? [...event.bytes.subarray(0, 10)].map((byte) => ({ kind: event.kind, bytes: Uint8Array.of(byte) }))
        : [event],
    );
    for (let cut = 0; cut < 50; cut++) {
      const emulator = createEmulator(panel, { seed: cut });
      emulator.feed(earlier.slice(0, cut));
      emulator.feed([...backend.start().filter((event) => event.kind !== "reset"), ...backend.draw(frameOf(page))]);
      expect(emulator.glass().bitmap.equals(page)).toBe(true);
    }
  });

  test.each([
    [withSettings(panel, { tcr: 32 }), /"tcr".*33 to 255/],
    [withSettings(panel, { tcr: 80.5 }), /"tcr"/],
    [withSettings(findPanel("sed1335-320x240"), { ram: 8192 }), /320x240.*8192 bytes/],
    [{ ...panel, surface: { kind: "pixels", width: 240, height: 128, depth: 2 } } as const, /1 bit/],
  ])("refuses what cannot work (%#)", (module, message) => {
    expect(() => createBackend(module)).toThrow(message);
  });
});

test.each([
  ["safe", 0x2000],
  ["all,no-glyphs-256", 0x8000],
])("%s never needs RAM to repeat: it stays under address %i", (features, limit) => {
  const backend = createBackend(panel, { features });
  const emulator = createEmulator(panel);
  emulator.feed(backend.start());
  for (const bitmap of randomScene(SIZE, 9, 40, ["scroll", "page", "noise"])) {
    const commands = backend.draw(frameOf(bitmap));
    const highBytes = listing(commands).flatMap((line) => /^46 .. (..)/.exec(line)?.[1] ?? []);
    for (const byte of highBytes) expect(parseInt(byte, 16) << 8).toBeLessThan(limit);
    emulator.feed(commands);
    const [text, graphics] = String(emulator.inspect().registers.SAD).split(" ");
    expect(parseInt(text, 16)).toBeLessThan(limit);
    expect(parseInt(graphics, 16) + 3840).toBeLessThanOrEqual(limit);
  }
});

describe.each(["safe", "all"])("refresh, %s", (features) => {
  test.each(["ram", "cgram", "cursor", "shift", "display-off"] as const)("mends the fault %s for good", (fault) => {
    const { backend, emulator, show, mismatch } = rig({ features });
    const random = seededRandom(3);
    for (const bitmap of randomScene(SIZE, 6, 12, ["page", "back", "scrollBand", "slide", "dialog"])) {
      show(bitmap);
      emulator.injectFault(fault, random);
      emulator.feed(backend.refresh());
      expect(mismatch(bitmap)).toBeUndefined();
    }
  });

  test("changes nothing on a healthy glass at any moment", () => {
    const { backend, emulator, show, mismatch } = rig({ features });
    [otherPage, page].forEach((bitmap) => show(bitmap));
    for (const event of backend.refresh()) {
      emulator.feed([event]);
      expect(mismatch(page)).toBeUndefined();
    }
  });
});

test("power blanks the glass, outlasts a restart, and brings back the latest picture", () => {
  const { backend, emulator, show, mismatch } = rig();
  show(page);
  expect(backend.control({ power: true })).toEqual([]);
  emulator.feed([...backend.control({ power: false }), ...backend.refresh()]);
  expect(mismatch(dark)).toBeUndefined();
  emulator.feed([...backend.start(), ...backend.draw(frameOf(otherPage))]);
  expect(mismatch(dark)).toBeUndefined();
  emulator.feed(backend.control({}));
  expect(mismatch(otherPage)).toBeUndefined();
});

test("stop switches off and sleeps, and start wakes", () => {
  const { backend, emulator, show } = rig();
  show(page);
  const commands = backend.stop();
  expect(listing(commands)).toEqual(["58 14", "53"]);
  emulator.feed([...commands, ...backend.start().filter((event) => event.kind !== "reset")]);
  show(page);
});

test("a chip slower than the bus gets a wait after every byte", () => {
  const { show } = rig({ stretch: 10 });
  expect(show(page)).toBeGreaterThan(0);
});

test("the plan changes with the bus: dear select changes mean fewer, longer runs", () => {
  const bus = busNamed("bridge");
  const specks = new Bitmap(240, 128, 1);
  for (let x = 0; x < 240; x += 48) specks.set(x, 50, 1);
  const [byBytes, byTime] = (["bytes", "time"] as const).map((cost) => {
    const backend = createBackend(panel, { bus, cost, features: "no-tiles" });
    backend.start();
    backend.draw(frameOf(dark));
    return backend.draw(frameOf(specks));
  });
  expect(countBytes(byBytes)).toBeLessThan(countBytes(byTime));
  expect(priceOf(byTime, timeCosts(bus))).toBeLessThan(priceOf(byBytes, timeCosts(bus)));
});
