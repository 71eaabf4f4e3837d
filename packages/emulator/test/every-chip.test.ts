import { Bitmap, DotwireError, seededRandom } from "#core";
import { createEmulator } from "#emulator";
import { describe, expect, test } from "vitest";
import { bench, commandsOf, MODULES, packets, panelOf, started } from "./bench.ts";

/** For each chip: what lights a few dots, and what leaves a command half sent. */
const SCRIPTS = {
  hd44780: ["D 00 01 02 03 04 05 06 07 41", undefined],
  us2066: ["D 00 01 02 03 04 05 06 07 41", "C 2A 79 81"],
  ssd1325: ["D 12 34", "C 15 00"],
  sed1335: ["C 5C; D 00 70; C 46; D 00 18; C 42; D 80 81 82 83 84 85 86 87 41", "C 46"],
  t8000: [packets("81 00 00 00", "84 02 1B 1B"), "D 20 00"],
  ssd1306: ["D 12 34", "C 81"],
  sh1106: ["C B0 02 10; D 12 34", "C 81"],
  ssd1327: ["D 12 34", "C B8 01 02 03 04 05 06 07 08"],
  ssd1322: ["C 15; D 1C 5B; C 5C; D 12 34", "C A0; D 14"],
};

describe.each(Object.keys(MODULES))("%s", (name) => {
  const [drawing, half] = SCRIPTS[name];

  test("powers up dark, with garbage that follows the seed", () => {
    const inside = (seed) => Object.values(bench(name, { seed }).emulator.inspect().pictures).at(-1);
    expect(bench(name).lit()).toBe(0);
    expect([inside(1).equals(inside(1)), inside(1).equals(inside(2))]).toEqual([true, false]);
  });

  test("starts blank without a violation, and never changes a glass it has handed out", () => {
    const chip = started(name);
    const blank = chip.emulator.glass();
    expect(chip.emulator.glass()).toBe(blank);
    expect(chip.send(drawing).lit()).toBeGreaterThan(0);
    chip.emulator.endFrame();
    expect(blank.bitmap.pixels.some(Boolean)).toBe(false);
    expect(chip.violations).toEqual([]);
  });

  test.runIf(half)("reports a half-sent command, which a reset drops along with the picture", () => {
    const chip = started(name).send(drawing).send(half);
    chip.emulator.endFrame();
    expect(chip.complaints()).toEqual([expect.stringContaining("the frame ends in the middle of")]);
    chip.send("R").emulator.endFrame();
    expect([chip.lit(), chip.complaints()]).toEqual([0, []]);
  });

  test("every fault is silent, and can change the glass", () => {
    for (const kind of started(name).emulator.faults) {
      const shows = Array.from({ length: 12 }).some((_, seed) => {
        const chip = started(name).send(drawing);
        const before = chip.emulator.glass().bitmap;
        const random = seededRandom(seed);
        for (let count = kind === "stray-strobe" ? 20 : 1; count > 0; count--) chip.emulator.injectFault(kind, random);
        expect(chip.violations).toEqual([]);
        return !chip.emulator.glass().bitmap.equals(before);
      });
      expect(shows, kind).toBe(true);
    }
  });

  test("survives noise, and explains every byte of it", () => {
    const random = seededRandom(7);
    const { emulator } = started(name);
    const opcodes = [0x10, 0x17, 0x24, 0x27, 0x29, 0x2a, 0x2f, 0x40, 0x42, 0x44, 0x59, 0x5c, 0x79, 0x83, 0x84, 0xaf];
    const event = () => ({
      kind: random(2) ? "command" : "data",
      bytes: Uint8Array.from({ length: 1 + random(9) }, () => (random(3) ? random(256) : opcodes[random(16)])),
    });
    for (let round = 0; round < 60; round++) {
      const events = Array.from({ length: 60 }, event);
      const listed = emulator.explain(events).flatMap(({ bytes }) => bytes);
      expect(listed.join()).toBe(events.flatMap(({ bytes }) => [...bytes]).join());
      emulator.idle(random(1e6));
      const { bitmap, brightness } = emulator.glass();
      expect(bitmap.pixels.every((level) => level <= bitmap.maxLevel) && brightness >= 0 && brightness <= 1).toBe(true);
      if (round % 20 === 0) expect(Object.keys(emulator.inspect().pictures).length).toBeGreaterThan(0);
    }
  });
});

test.each([
  [
    "hd44780",
    "C C0; D 48 69; D 01; W 50",
    ["C0 set DDRAM address 40", '48 69 01 write DDRAM 3 bytes at 40 "Hi\\x01"', "wait 50 µs"],
  ],
  [
    "us2066",
    "C 2A 79 81 01",
    ["2A function set RE=1 N=1, glyph blink off, reverse off", "79 OLED command set SD=1", "81 01 contrast level=1"],
  ],
  [
    "ssd1325",
    "C 15 01; W 5; C 02; D FF; C B9 81",
    [
      "wait 5 µs",
      "15 01 02 column window first=1 last=2",
      "FF write RAM 1 byte at column 1 row 0",
      "B9 unknown command B9",
      "81 unfinished",
    ],
  ],
  [
    "sed1335",
    "C 44; D 00 18 7F; C 46; D 05 00; C 42; D 01 02",
    ["44 00 18 7F SCROLL SAD1=0x1800 SL1=127", "46 05 00 CSRW low=0x05 high=0x00", "42 01 02 MWRITE 2 bytes at 0005"],
  ],
  ["t8000", "D 23 3F 01 02 00; C 01; R", ["23 3F 01 02 00 01 draw_pixel x=319 y=2", "reset"]],
  ["ssd1322", "C 5C; D 01 02", ["5C 01 02 write RAM 2 bytes at column 0 row 0"]],
])("%s explains %s", (name, script, lines) => {
  const hex = (byte) => byte.toString(16).toUpperCase().padStart(2, "0");
  const listing = started(name).emulator.explain(commandsOf(script));
  expect(listing.map(({ bytes, name, args }) => [...bytes.map(hex), name, args].join(" ").trim())).toEqual(lines);
});

describe("createEmulator", () => {
  test("throws a violation that nobody listens for", () => {
    expect(() => createEmulator(panelOf("ssd1325")).feed(commandsOf("C B9"))).toThrow(DotwireError);
  });

  test.each([
    [{ ...panelOf("ssd1325"), controller: { name: "toString" } }, {}, 'no emulator for the controller "toString"'],
    [panelOf("ssd1306", { size: [256, 64] }), {}, "at most 128x64 pixels"],
    [panelOf("hd44780", { size: [40, 4] }), {}, "at most 20x4 cells"],
    [panelOf("sed1335", { settings: { ram: 1000 } }), {}, "8192, 32768, 65536"],
    [panelOf("ssd1325"), { broken: ["hdot"] }, "copy, invert-copy"],
  ])("refuses what it cannot emulate: %#", (panel, options, message) => {
    expect(() => createEmulator(panel, options)).toThrow(message);
  });

  test("completes an emulator from outside", () => {
    const fed = [];
    const glass = { bitmap: new Bitmap(1, 1, 1), brightness: 1 };
    const controller = {
      name: "ssd1325",
      createEmulator: () => ({ feed: (all) => fed.push(...all), glass: () => glass }),
    };
    const emulator = createEmulator({ ...panelOf("ssd1325"), controller });
    emulator.idle(5);
    emulator.endFrame();
    expect(emulator.explain(commandsOf("C B9"))).toEqual([{ bytes: [0xb9], name: "command", args: "" }]);
    expect(fed.map(({ kind }) => kind)).toEqual(["wait", "command"]);
    expect(emulator.glass()).toBe(glass);
  });
});
