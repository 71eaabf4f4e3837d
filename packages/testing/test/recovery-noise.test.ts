import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { panels } from "#controllers";
import { busTime, countBytes, seededRandom } from "#core";
import { CHIPS, moduleOn, run, splitAfter } from "./recovery-rig.tsx";

const REFRESH_EVERY = 10_000;
const page = readFileSync(new URL("../../../docs/recovery.md", import.meta.url), "utf8");

/** The faults that the docs say a refresh mends, and those that they say need a restart. */
function documented({ controller }) {
  const row = page.split("\n").find((line) => new RegExp(`^\\| ${controller.name} +\\| \``, "i").test(line));
  const [refresh, restart] = row
    .split("|")
    .slice(2, 4)
    .map((cell) => cell.match(/[a-z-]+/g) ?? []);
  return { refresh, restart };
}

const EVERY_PANEL = [...panels.map(({ name, bus }) => [name, bus]), CHIPS.at(-1)];

test.each(EVERY_PANEL)("a %s on %s is right after each of 1,000 faults, mended as the docs say", async (name, bus) => {
  const failures = [];
  const seen = new Set();
  for (const [seed, features] of ["safe", "all"].entries()) {
    const random = seededRandom(seed);
    const module = moduleOn(name, bus, { hasResetLine: false, seed });
    const { emulator, violations, feed } = module;
    const { restart } = documented(module.panel);
    let midWrite;
    const write = (commands) => {
      const [head, tail] = midWrite ? splitAfter(commands, random(countBytes(commands)), module.bus) : [commands, []];
      feed(head);
      midWrite?.();
      midWrite = undefined;
      feed(tail);
    };
    const app = run(module, { features, refreshEvery: REFRESH_EVERY, transport: { write } });

    for (let count = 0; count < 500; count++) {
      const kind = emulator.faults[count % emulator.faults.length];
      const inject = () => emulator.injectFault(kind, random);
      const isDrawing = random(5) === 0;
      midWrite = inject;
      if (isDrawing) app.next();
      midWrite?.();
      midWrite = undefined;
      if (!seen.has(kind) && app.flaw()) seen.add(kind);
      emulator.idle(50_000);
      violations.length = 0;

      if (restart.includes(kind) || random(20) === 0) await app.display.resync("restart");
      else app.clock.advance(REFRESH_EVERY);
      let problem = app.flaw() ?? violations.splice(0).find((found) => found.kind === "timing")?.message;
      // A later frame would show what the recovery left wrong out of sight.
      if (random(10) === 0) {
        app.next();
        problem ??= app.flaw() ?? violations[0]?.message;
      }
      if (problem) failures.push(`${features}, fault ${count}, ${kind}: ${problem}`);
    }
    expect(app.warnings()).toEqual([]);
    // Faults that never show would prove nothing.
    if (seed === 1) expect(emulator.faults.filter((kind) => !seen.has(kind))).toEqual([]);
  }
  expect(failures.slice(0, 5)).toEqual([]);
});

describe.each(CHIPS)("a %s on %s", (name, bus) => {
  test("has each of its faults in the docs, and under restart only if a refresh can fail", async () => {
    const module = moduleOn(name, bus);
    const { emulator } = module;
    const { refresh, restart } = documented(module.panel);
    expect(new Set([...refresh, ...restart])).toEqual(new Set(emulator.faults));
    const [app, random] = [run(module), seededRandom(1)];
    for (const kind of restart) {
      await app.display.resync("restart");
      for (let tries = 0; tries < 5000 && !app.flaw(); tries++) {
        emulator.injectFault(kind, random);
        await app.display.resync("refresh");
      }
      expect(app.flaw(), kind).toBeDefined();
    }
  });

  test.each(["safe", "all"])("shows nothing of a timed refresh, with %s features", (features) => {
    const module = moduleOn(name, bus);
    const { emulator, violations, feed } = module;
    const watched = [];
    let isWatching = false;
    const write = (commands) => (isWatching ? watched.push(...commands) : feed(commands));
    const app = run(module, { features, refreshEvery: REFRESH_EVERY, transport: { write } });
    for (let frame = 0; frame < 8; frame++) app.next();
    const before = emulator.glass();
    isWatching = true;
    app.clock.advance(REFRESH_EVERY);
    expect(countBytes(watched)).toBeGreaterThan(80);

    let wrongMicros = 0;
    for (let rest = watched, piece; rest.length > 0;) {
      const isLong = rest[0].kind === "data" && rest[0].bytes.length > 12 && !before.cells;
      [piece, rest] = rest[0].bytes
        ? splitAfter(rest, isLong ? Math.min(256, rest[0].bytes.length) : 1, module.bus)
        : [[rest[0]], rest.slice(1)];
      const glass = emulator.glass();
      if (!glass.bitmap.equals(before.bitmap) || glass.brightness !== before.brightness) {
        wrongMicros += piece[0].bytes ? module.bus.byteMicros / 2 : busTime(piece, module.bus);
        expect(glass.bitmap.pixels.some(Boolean)).toBe(true);
      }
      feed(piece);
    }
    // Pairing the nibbles again passes through one-line mode.
    expect(wrongMicros).toBeLessThan(module.bus.dataLines === 4 ? 2000 : Number.MIN_VALUE);
    expect([app.flaw(), violations]).toEqual([undefined, []]);
  });

  test("outlives a bus that fails in mid-write, says so once, and is repainted when it returns", async () => {
    const random = seededRandom(1);
    const module = moduleOn(name, bus, { hasResetLine: false });
    let isLost = false;
    const write = async (commands) => {
      module.feed(isLost ? splitAfter(commands, random(countBytes(commands)), module.bus)[0] : commands);
      if (isLost) throw new Error("EIO");
    };
    const app = run(module, { features: "all", transport: { write } });
    const pass = async (milliseconds) => {
      module.emulator.idle(1000 * milliseconds);
      app.clock.advance(milliseconds);
      await new Promise((resolve) => setImmediate(resolve));
    };
    for (let outage = 1; outage <= 6; outage++) {
      await pass(0);
      isLost = true;
      for (let frame = 0; frame < 3; frame++) {
        app.next();
        await pass(500);
      }
      if (outage % 2) module.emulator.injectFault("power-loss", random);
      expect(app.warnings().slice(2 * outage - 2)).toEqual([expect.stringContaining("EIO")]);
      const stale = app.display.shown();
      app.next();
      isLost = false;
      await pass(500);
      expect(app.display.shown()).not.toBe(stale);
      expect([app.flaw(), app.warnings().at(-1), app.clock.pending]).toEqual([
        undefined,
        expect.stringContaining("back"),
        0,
      ]);
    }
  });
});
