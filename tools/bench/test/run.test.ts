import { expect, test, vi } from "vitest";
import { runBench } from "../src/run.ts";

const python = "/nowhere/python3";

test.each([
  [["byte"], {}, 'Unknown section "byte". Use one of: bytes, wire'],
  [[], { panel: "ssd1325,vga" }, 'Unknown panel "vga"'],
  [["bytes"], { write: true }, "install python3-luma.oled"],
])("%j with %j is refused before any work", async (sections, flags, words) => {
  await expect(runBench(sections, { python, ...flags })).rejects.toThrow(words);
});

test("without luma, sections print their tables and verdicts from the built package", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
  await runBench(["bytes", "planning", "signal"], { python, panel: "HD44780" });
  const output = log.mock.calls.join("\n");
  vi.restoreAllMocks();
  expect(output).toContain("no luma.oled");
  expect(output).toMatch(/\| clock +\| +408 \| +30 \| LCDproc +\| +30 \| +30 \|/);
  expect(output).toMatch(/faster than Pillow and luma \(stated\) +\| at worst [\d.]+x +\| (met|MISSED)/);
  expect(output).toMatch(/\d of 4 targets met\.$/);
  expect(output).not.toMatch(/NaN|undefined|Infinity/);
});
