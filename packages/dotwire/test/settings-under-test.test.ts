import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { flushSettings, savedSignal } from "dotwire/settings";
import { expect, onTestFinished, test } from "vitest";

test("with dotwire/testing loaded, before or after the app, only files with an absolute path are used", async () => {
  const folder = mkdtempSync(join(tmpdir(), "settings-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const stored = '{"version": 1, "values": {"volume": 9, "bass": 9}}';
  for (const name of ["early.json", "late.json", "absolute.json"]) writeFileSync(join(folder, name), stored);
  const near = (name) => ({ file: relative(".", join(folder, name)) });

  const early = savedSignal("volume", 1, near("early.json"));
  expect(early.value).toBe(9);
  await import("dotwire/testing");
  const signals = [
    early,
    savedSignal("bass", 1, near("early.json")),
    savedSignal("volume", 1, near("late.json")),
    savedSignal("volume", 1, near("new.json")),
    savedSignal("volume", 1, { file: join(folder, "absolute.json") }),
  ];
  expect(signals.map(({ value }) => value)).toEqual([1, 1, 1, 1, 9]);

  for (const each of signals) each.value = 5;
  flushSettings();
  const volumes = readdirSync(folder).map((name) => [name, JSON.parse(readFileSync(join(folder, name))).values.volume]);
  expect(Object.fromEntries(volumes)).toEqual({ "early.json": 9, "late.json": 9, "absolute.json": 5 });
});
