import { beforeAll, describe, expect, it } from "vitest";
import { CommandWriter, createBackend, seededRandom } from "#core";
import { glassMismatch } from "#testing";
import { encodeFrame, FrameReader } from "../../../packages/transports/src/bridge/frames.ts";
import { busyFrame } from "../../../packages/transports/test/support/frames.ts";
import { Bench } from "./bench.ts";
import { buildFirmware, hasTool } from "./simulator.ts";

function randomBytes(length: number): Uint8Array {
  const random = seededRandom(length);
  return Uint8Array.from({ length }, () => random(256));
}

describe.skipIf(!hasTool("avr-gcc"))("the bridge firmware", () => {
  let flash;
  beforeAll(() => void (flash = buildFirmware()));

  async function opened(panel: string, options = {}) {
    const bench = new Bench(flash, panel, { lenient: true, ...options });
    await bench.until(bench.transport.open());
    const write = (bytes) => bench.until(bench.transport.write([{ kind: "data", bytes }]));
    const latched = () => Uint8Array.from(bench.module.latched, ({ byte }) => byte);
    return { bench, write, latched };
  }

  it("does not let /RES float while it waits for a host", async () => {
    const bench = new Bench(flash, "sed1335");
    await bench.pass(2);
    expect(bench.uno.isResetPulledUp).toBe(true);
  });

  it.each(["sed1335", "ssd1325"])("keeps up with the line on the %s, with nothing sent twice", async (panel) => {
    const { bench, write, latched } = await opened(panel);
    const [start, bytes] = [bench.clock.now(), randomBytes(8000)];
    await write(bytes);
    expect(latched()).toEqual(bytes);
    expect(bench.uno.usart.baudRate).toBe(1e6);
    expect(bench.bytesSent).toBeLessThan(8000 * 1.09);
    expect(bench.clock.now() - start).toBeLessThan(110);
  });

  it.each([
    ["sed1335", {}, 2],
    ["ssd1325", { hertz: 10e6 }, 2],
    ["hd44780", {}, 2],
    ["ssd1325", { hertz: 3e6 }, 4],
    ["ssd1325", { hertz: 125e3 }, 64],
    ["us2066", {}, 48],
  ])("packs a run, and gives the %s on %j a write no sooner than every %d µs", async (panel, bus, micros) => {
    const { bench, write } = await opened(panel, { bus });
    const before = bench.bytesSent;
    await write(new Uint8Array(600).fill(0x55));
    expect(bench.bytesSent - before).toBe(3 * 3 + 7);
    const times = bench.module.latched.map(({ at }) => at);
    const least = Math.min(...times.slice(1).map((at, index) => at - times[index]));
    expect(least).toBeGreaterThanOrEqual(micros);
    expect(least).toBeLessThan(1.2 * micros + 2);
  });

  it("keeps every wait", async () => {
    const { bench } = await opened("sed1335");
    const waits = [1, 4, 5, 256, 257, 4000, 4001, 4607, 65_535, 65_536, 200_000];
    const writer = new CommandWriter().data(0);
    for (const micros of waits) writer.wait(micros).data(0);
    await bench.until(bench.transport.write(writer.finish()));
    const times = bench.module.latched.map(({ at }) => at);
    for (const [index, micros] of waits.entries()) {
      expect(times[index + 1] - times[index]).toBeGreaterThanOrEqual(micros + 2);
      expect(times[index + 1] - times[index]).toBeLessThan(1.03 * micros + (micros > 4000 ? 1100 : 40));
    }
  });

  it("suits a slow clone with stretch", async () => {
    const bench = new Bench(flash, "hd44780", { stretch: 4 });
    const backend = createBackend(bench.panel, { bus: bench.transport.bus, stretch: 4 });
    await bench.until(bench.transport.write([...backend.start(), ...backend.draw(busyFrame(bench.panel, 1))]));
    expect(glassMismatch(backend.shown(), bench.module.emulator.glass())).toBeUndefined();
  });

  it("delivers each byte once and in order on a bad line, past the wrap of its numbers", async () => {
    const { bench, write, latched } = await opened("sed1335");
    bench.noise = 500;
    const bytes = randomBytes(32_000);
    await write(bytes);
    expect(bench.faults).toBeGreaterThan(100);
    expect(Buffer.compare(latched(), bytes)).toBe(0);
  });

  it("finds its frames again after garbage, and strobes nothing for it", async () => {
    const { bench, write, latched } = await opened("sed1335");
    bench.uno.incoming.push(...randomBytes(3000), ...Array(300).fill(0xff));
    await write(Uint8Array.of(1, 2, 3));
    expect(latched()).toEqual(Uint8Array.of(1, 2, 3));
  });

  it("polls a T8000's FIFO, and reports one that stays full", async () => {
    const { bench, write, latched } = await opened("t8000", { bus: { rd: true } });
    bench.uno.fullReads = 5;
    await write(Uint8Array.of(0x21, 3, 0));
    expect([bench.uno.statusReads, latched()]).toEqual([3 + 5, Uint8Array.of(0x21, 3, 0)]);
    bench.uno.fullReads = Infinity;
    await expect(write(Uint8Array.of(9))).rejects.toThrow(/FIFO always full/);
    expect(latched()).toHaveLength(3);
  });

  it("dims the backlight", async () => {
    const { bench } = await opened("hd44780");
    for (const level of [1, 0.25, 0, 0.75]) {
      await bench.until(bench.transport.backlight(level));
      await bench.pass(2);
      const [lit, cycles] = [bench.uno.litCycles, bench.uno.cpu.cycles];
      await bench.pass(30);
      expect((bench.uno.litCycles - lit) / (bench.uno.cpu.cycles - cycles)).toBeCloseTo(level, 1);
    }
  });

  it("reports a restart or a silence while idle, once, and works again afterwards", async () => {
    const { bench, write, latched } = await opened("sed1335");
    const losses = [];
    bench.transport.onLost(({ message }) => losses.push(message));
    bench.restartBoard();
    await bench.pass(1100);
    await write(Uint8Array.of(1));
    bench.isCut = true;
    await bench.pass(4000);
    await expect(write(Uint8Array.of(2))).rejects.toThrow(/does not answer at 1000000 baud/);
    bench.isCut = false;
    await write(Uint8Array.of(3));
    expect(losses).toEqual([expect.stringMatching(/has restarted/), expect.stringMatching(/stopped answering/)]);
    expect(latched()).toEqual(Uint8Array.of(1, 3));
  });

  it("answers a hello of another version with its own, and leaves the panel alone", async () => {
    const { uno, module } = new Bench(flash, "sed1335");
    uno.run(1000);
    uno.incoming.push(...encodeFrame([0x01, 2, 9, 2, 2, 1, 0, 0, 0, 0, 0]), ...encodeFrame([0x02, 0, 1, 0x00, 0x55]));
    uno.run(2000);
    const [ready, done] = new FrameReader().read(Uint8Array.from(uno.outgoing));
    expect([ready.slice(0, 3), done.slice(0, 2), module.latched]).toEqual([[0x81, 1, 0], [0x82, 0], []]);
  });

  it.each([0, 60])("sends keys in the middle of a long write, with one byte in %d damaged", async (noise) => {
    const contacts = [
      { type: "encoder", a: "A1", b: "A2", enter: "A3" },
      { type: "buttons", pins: { left: "A4", right: "A5" } },
    ];
    const { bench } = await opened("sed1335", { contacts });
    const keys = [];
    for (const input of contacts) bench.transport.input(input, false).listen(({ key }) => keys.push(key));
    const writing = bench.transport.write([{ kind: "wait", micros: 2_000_000 }]);
    await bench.pass(5);
    bench.noise = noise;
    const move = async (pin, closed, rest) => {
      for (const level of [closed, !closed, closed]) {
        bench.uno.contact(pin, level);
        await bench.pass(1);
      }
      await bench.pass(rest);
    };
    for (const pins of ["A1 A2", "A1 A2", "A2 A1"]) {
      for (const closed of [true, false]) for (const pin of pins.split(" ")) await move(pin, closed, 2);
    }
    for (const [pin, held] of Object.entries({ A4: 60, A3: 60, A5: 3 })) {
      await move(pin, true, held);
      await move(pin, false, 60);
    }
    await move("A3", true, 700);
    await move("A3", false, 60);
    expect(keys).toEqual(["down", "down", "up", "left", "enter", "back"]);
    bench.noise = 0;
    await bench.until(writing);
  });
});
