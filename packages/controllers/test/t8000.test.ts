import { describe, expect, test } from "vitest";
import { busNamed, busTime, countBytes, createBackend, seededRandom, withSettings, type Commands } from "#core";
import { createEmulator } from "#emulator";
import { findPanel } from "../src/index.ts";
import { photo } from "./photos.ts";
import { frameOf, randomScene } from "./scenes.ts";
import { blank, FEATURES, hexOf, packetsOf, picturesDuring, rig, SIZE, t8000 } from "./t8000-rig.ts";

describe("start-up", () => {
  test("the module's name finds the panel", () => {
    expect(findPanel("LM320240TFW")).toBe(t8000);
  });

  test("sends the registers that working drivers send, blanked, and clears the screen", () => {
    const commands = createBackend(t8000).start();
    expect(commands.slice(0, 2)).toEqual([{ kind: "reset" }, { kind: "wait", micros: 800_000 }]);
    expect(hexOf(commands)).toEqual([
      "83 8e f0 3a",
      "83 04 f5 04",
      "83 05 f5 80",
      "83 c4 f6 10",
      "83 88 f0 50",
      "83 89 f0 fa",
      "8f 69 45 61 67 6c 65",
      "83 84 f0 00",
      "83 85 f0 00",
      "83 86 f0 00",
      "83 87 f0 00",
      "83 8a f0 27",
      "83 00 f1 00",
      "20 00 00",
      "27 00 00 00 00 3f 01 ef 00",
    ]);
  });

  test("settings exchange the gray table and add the fallback registers", () => {
    const start = (settings) => hexOf(createBackend(withSettings(t8000, settings)).start());
    expect(start({ swapGrayTable: true }).slice(4, 6)).toEqual(["83 88 f0 fa", "83 89 f0 50"]);
    const geometry = ["83 81 f0 27", "83 82 f0 ef", "83 83 f0 00"];
    expect(start({ fallbackRegisters: "4-bit" }).slice(4, 8)).toEqual(["83 80 f0 c1", ...geometry]);
    expect(start({ fallbackRegisters: "8-bit" })[4]).toBe("83 80 f0 c9");
    expect(start({ fallbackRegisters: "off" })).toEqual(start({}));
    rig({ settings: { swapGrayTable: true, fallbackRegisters: "4-bit" } }).show(randomScene(SIZE, 1, 2, ["noise"])[1]);
  });

  test.each(["safe", "all"])("%s: the glass is dark until the first frame is whole", (features) => {
    const [backend, chip] = [createBackend(t8000, { features }), createEmulator(t8000)];
    const picture = blank(1);
    picture.fill({ x: 9, y: 9, width: 50, height: 20 }, 3);
    const seen = [...picturesDuring(chip, [...backend.start(), ...backend.draw(frameOf(picture))])];
    expect(seen.pop()?.equals(picture)).toBe(true);
    expect(seen.every((glass) => glass.equals(blank()))).toBe(true);
  });

  test("without a reset line, recovers from another program's stream cut at any byte", () => {
    const [first, second] = [blank(1), blank(2)];
    second.fill({ x: 3, y: 5, width: 1, height: 2 }, 3);
    const earlier = createBackend(t8000, { features: "all" });
    const text = { kind: "text", x: 8, y: 80, text: "cut", level: 3, background: 2 } as const;
    const whole = [...earlier.start(), ...earlier.draw({ ...frameOf(second), native: [text] }), ...earlier.stop()];
    const bytewise: Commands = whole.flatMap((event) =>
      "bytes" in event ? [...event.bytes].map((byte) => ({ ...event, bytes: Uint8Array.of(byte) })) : [event],
    );
    const backend = createBackend(t8000);
    const restart = [...backend.start(), ...backend.draw(frameOf(first))].filter(({ kind }) => kind !== "reset");
    for (let cut = 0; cut <= bytewise.length; cut++) {
      const chip = createEmulator(t8000, { onViolation() {} });
      chip.feed([...bytewise.slice(0, cut), ...restart]);
      expect(chip.glass().bitmap.equals(first), `cut at ${cut}`).toBe(true);
    }
  });
});

describe("packets", () => {
  const change = (options, ...rects) => {
    const { show } = rig({ cost: "bytes", ...options });
    const picture = blank();
    show(blank());
    for (const [x, y, width, height, level] of rects) picture.fill({ x, y, width, height }, level);
    return hexOf(show(picture));
  };

  test("each opcode is laid out as the manual says, low bytes first and both corners included", () => {
    expect(change({}, [300, 10, 20, 30, 2])).toEqual(["20 02 00", "27 2c 01 0a 00 3f 01 27 00"]);
    expect(change({}, [10, 20, 30, 40, 3], [11, 21, 28, 38, 0])).toEqual(["20 03 00", "26 0a 00 14 00 27 00 3b 00"]);
    expect(change({}, [5, 6, 1, 1, 1], [5, 9, 1, 1, 1])).toEqual(["20 01 00", "23 05 00 06 00", "23 05 00 09 00"]);
    expect(change({ features: "lines" }, [7, 1, 1, 99, 3])).toEqual(["20 03 00", "24 07 00 01 00 07 00 63 00"]);
    const ramp = [1, 2, 3].map((level) => [4 + level, 4, 1, 1, level]);
    expect(change({}, ...ramp)).toEqual(["81 40 01 00", "84 02 00 1b"]);
    expect(change({ features: "unaligned-writes" }, ...ramp)).toEqual(["81 41 01 00", "84 01 1b"]);
  });

  test("the safe set relies on nothing unconfirmed", () => {
    const { show } = rig({ cost: "bytes" });
    const packets = randomScene(SIZE, 5, 20).flatMap((picture) => packetsOf(show(picture)));
    const doubtful = packets.filter(([opcode, a, b, c, d, e, f, g, h]) => {
      if (opcode === 0x81) return a % 2 === 1;
      if (opcode === 0x84) return a % 2 === 1 || a > 48;
      if (opcode === 0x26 || opcode === 0x27) return (a === e && b === f) || (c === g && d === h);
      if (opcode === 0x83) return a !== 0x8e;
      return opcode !== 0x20 && opcode !== 0x23;
    });
    expect(packets.length).toBeGreaterThan(1000);
    expect(doubtful).toEqual([]);
  });

  test.each([
    ["fill-rect", [0x27]],
    ["draw-rect", [0x26]],
    ["draw-pixel", [0x23]],
    ["lines", [0x24]],
  ])("%s alone uses its own drawing opcode and no other", (feature, opcodes) => {
    const { show } = rig({ cost: "bytes", features: ["none", feature] });
    const packets = randomScene(SIZE, 3, 12, ["dialog", "specks", "fill"]).flatMap((picture) =>
      packetsOf(show(picture)),
    );
    expect([...new Set(packets.map(([opcode]) => opcode))].filter((op) => op > 0x20 && op < 0x80)).toEqual(opcodes);
  });

  test("long-writes alone fills packets to the chip's limit", () => {
    const longest = (features) => {
      const { show } = rig({ features });
      return Math.max(...packetsOf(show(photo(SIZE, "noise", 1))).map((packet) => packet.length));
    };
    expect([longest("none"), longest("none,long-writes")]).toEqual([2 + 48, 2 + 62]);
  });

  test("the plan follows the costs and the bus", () => {
    const specks = [10, 50, 90, 130].map((y) => [20, y, 1, 1, 3]);
    const opcodes = (options) => [...new Set(change(options, ...specks).map((packet) => packet.slice(0, 2)))];
    // A pixel is fewer bytes than a write, but keeps the chip busy for 35 microseconds.
    expect(opcodes({ cost: "bytes" })).toEqual(["20", "23"]);
    expect(opcodes({ cost: "time" })).toEqual(["81", "84"]);
    expect(opcodes({ cost: "time", bus: "bridge@115200" })).toEqual(["20", "23"]);
  });

  test("planning for time takes less time than planning for bytes, and more bytes", () => {
    const [forTime, forBytes] = (["time", "bytes"] as const).map((cost) => {
      const { show } = rig({ cost });
      return randomScene(SIZE, 8, 10, ["value", "invert", "dialog"]).flatMap((picture) => show(picture));
    });
    expect(busTime(forTime, busNamed("parallel"))).toBeLessThan(busTime(forBytes, busNamed("parallel")));
    expect(countBytes(forTime)).toBeGreaterThan(countBytes(forBytes));
  });

  test("a frame of another size is refused", () => {
    const [small] = randomScene({ ...SIZE, width: 128 }, 1, 1);
    expect(() => createBackend(t8000).draw(frameOf(small))).toThrow("320x240");
  });
});

describe("any sequence of frames is shown exactly", () => {
  const choices = ["none", "safe", "all", ...FEATURES.flatMap((name) => [`none,${name}`, `all,no-${name}`])];
  test.each(choices.map((features, seed) => ({ features, seed })))("$features", ({ features, seed }) => {
    const cost = seed % 3 ? "bytes" : "time";
    const { show } = rig({ features, seed, cost, bus: seed % 2 ? "bridge" : "parallel", stretch: seed % 4 ? 1 : 2.5 });
    for (const picture of randomScene(SIZE, seed, features === "all" ? 100 : 16)) {
      show(picture);
      expect(show(picture.clone())).toEqual([]);
    }
  });
});

describe("controls", () => {
  test("power and reverse are one register, and outlast a restart", () => {
    const { backend, chip, send, show } = rig();
    show(blank(1));
    expect(backend.control({ contrast: 0.2 })).toEqual([]);
    expect(hexOf(send(backend.control({ reverse: true })))).toEqual(["83 8e f0 36"]);
    send([...backend.start(), ...backend.draw(frameOf(blank(1)))]);
    expect(chip.glass().bitmap.equals(blank(2))).toBe(true);
    send([...backend.control({ power: false }), ...backend.draw(frameOf(blank(3))), ...backend.refresh()]);
    expect(chip.glass().bitmap.equals(blank(0))).toBe(true);
    expect(hexOf(send(backend.control({})))).toEqual(["83 8e f0 32"]);
    expect(chip.glass().bitmap.equals(blank(3))).toBe(true);
  });

  test("stop blanks the glass and turns the display off", () => {
    const { backend, chip, send, show } = rig();
    show(blank(3));
    send(backend.stop());
    expect(chip.glass().bitmap.equals(blank())).toBe(true);
    expect(chip.inspect().registers.display).toBe(false);
  });
});

describe("refresh", () => {
  test("changes no pixel of a sound picture at any moment", () => {
    const { backend, chip, show } = rig({ features: "all" });
    const pictures = randomScene(SIZE, 2, 4, ["scroll"]);
    for (const picture of pictures) show(picture);
    expect([...picturesDuring(chip, backend.refresh())].every((glass) => glass.equals(pictures[3]))).toBe(true);
  });

  test.each(["safe", "all"])("%s: repairs every fault, in hidden memory too", (features) => {
    const [backend, random] = [createBackend(t8000, { features }), seededRandom(4)];
    const chip = createEmulator(t8000, { onViolation() {} });
    chip.feed(backend.start());
    const pictures = randomScene(SIZE, 4, 4 * chip.faults.length, ["page", "back", "scroll"]);
    pictures.forEach((picture, index) => {
      chip.feed(backend.draw(frameOf(picture)));
      expect(chip.glass().bitmap.equals(picture)).toBe(true);
      if (index % 2) return;
      const fault = chip.faults[(index / 2) % chip.faults.length];
      chip.injectFault(fault, random);
      chip.idle(1e6);
      chip.feed(backend.refresh());
      expect(chip.glass().bitmap.equals(picture), fault).toBe(true);
    });
  });
});
