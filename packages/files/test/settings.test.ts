import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { flushSettings, savedSignal } from "#files/settings";

let folder, file, warnings, options;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "settings-"));
  file = join(folder, "settings.json");
  warnings = [];
  options = { file, onWarning: (message) => warnings.push(message) };
});
afterEach(() => {
  flushSettings();
  vi.useRealTimers();
  rmSync(folder, { recursive: true });
});

const stored = () => JSON.parse(readFileSync(file, "utf8"));
const VERSION_1 = '{\n  "version": 1,\n  "values": { "name": "Café", "other": [1] }\n}\n';

test("a burst of changes is one write, after it has ended", () => {
  vi.useFakeTimers();
  const volume = savedSignal("volume", 0, options);
  for (let i = 0; i < 20; i++) {
    volume.value++;
    vi.advanceTimersByTime(100);
  }
  expect(existsSync(file)).toBe(false);
  vi.advanceTimersByTime(1000);
  expect([stored(), vi.getTimerCount()]).toEqual([{ version: 1, values: { volume: 20 } }, 0]);
});

test("a value that never rests is still written", () => {
  vi.useFakeTimers();
  const count = savedSignal("count", 0, options);
  for (let i = 0; i < 21; i++) {
    count.value++;
    vi.advanceTimersByTime(500);
  }
  expect(stored().values.count).toBe(20);
});

test.each([
  ["plain", Buffer.from(VERSION_1)],
  ["with a BOM and CRLF", Buffer.from(`\ufeff${VERSION_1.replaceAll("\n", "\r\n")}`)],
  ["in UTF-16", Buffer.from(`\ufeff${VERSION_1}`, "utf16le")],
  ["in Windows-1252", Buffer.from(VERSION_1, "latin1")],
])("a file %s opens, and keeps the values that nobody asked for", (_, content) => {
  writeFileSync(file, content);
  const name = savedSignal("name", "", options);
  expect([name.value, savedSignal("name", "", options)]).toEqual(["Café", name]);
  name.value = "Bar";
  flushSettings();
  expect([stored().values, warnings]).toEqual([{ name: "Bar", other: [1] }, []]);
});

test.each([VERSION_1.slice(0, 30), "", "[]", "null", '{"version":1,"values":{"name":7}}'])(
  "the damaged file %j is kept aside and reported",
  (content) => {
    writeFileSync(file, content);
    writeFileSync(`${file}.damaged`, "an earlier one");
    const name = savedSignal("name", "default", options);
    expect([name.value, warnings]).toEqual(["default", [expect.stringContaining(`${file}.damaged-2`)]]);
    name.value = "new";
    flushSettings();
    expect([`${file}.damaged`, `${file}.damaged-2`].map((path) => readFileSync(path, "utf8"))).toEqual([
      "an earlier one",
      content,
    ]);
    expect(stored().values).toEqual({ name: "new" });
  },
);

test("a newer format is refused and left alone", () => {
  writeFileSync(file, '{"version":2}');
  expect(() => savedSignal("a", 1, options)).toThrow("Update dotwire");
  expect(readdirSync(folder)).toEqual(["settings.json"]);
});

test("a failed write is reported once and made up for later", () => {
  writeFileSync(join(folder, "blocked"), "");
  const value = savedSignal("a", 1, { ...options, file: (file = join(folder, "blocked", "settings.json")) });
  value.value = 2;
  flushSettings();
  flushSettings();
  rmSync(join(folder, "blocked"));
  flushSettings();
  expect([warnings.length, stored().values]).toEqual([1, { a: 2 }]);
});

/** Dies just before the new file would replace the old. */
const KILLED_IN_MID_WRITE = `fs.renameSync = () => process.kill(process.pid, "SIGKILL"); flushSettings();`;

test.each([
  ["in mid-write loses only the last change", KILLED_IN_MID_WRITE, "SIGKILL", 1],
  ["by SIGTERM loses nothing", `process.kill(process.pid, "SIGTERM"); setInterval(() => {}, 1000);`, "SIGTERM", 2],
  ["by its own end loses nothing", "", null, 2],
])("a process stopped %s", async (_, ending, signal, kept) => {
  const program = `
    import fs from "node:fs";
    import { flushSettings, savedSignal } from "./packages/dotwire/src/settings.ts";
    const value = savedSignal("a", 0, { file: ${JSON.stringify(file)} });
    value.value = 1; flushSettings(); value.value = 2; ${ending}`;
  const [, endedBy] = await once(
    spawn(process.execPath, ["--import", "tsx", "--input-type=module", "--eval", program]),
    "close",
  );
  expect([endedBy, stored().values]).toEqual([signal, { a: kept }]);
});
