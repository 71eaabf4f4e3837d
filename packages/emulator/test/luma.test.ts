import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { bench } from "./bench.ts";

const hasLuma = existsSync("/usr/lib/python3/dist-packages/luma/oled");
const script = fileURLToPath(new URL("luma_capture.py", import.meta.url));

test.runIf(hasLuma || process.env.CI).each([
  ["ssd1306", 128, 64, []],
  ["ssd1306", 128, 32, []],
  // luma opens with the SSD1306's addressing mode and charge pump, which this chip lacks.
  ["sh1106", 128, 64, ["unknown command 20", "unknown command 8D"]],
  ["ssd1325", 128, 64, []],
  // luma gives B8 only 8 of its 15 bytes. The table swallows the next seven, and leaves the 08 of "BC 08" alone.
  ["ssd1327", 128, 128, ["unknown command 08"]],
  ["ssd1322", 256, 64, []],
])("%s at %ix%i shows what luma.oled sends", (name, width, height, quirks) => {
  const frames = JSON.parse(
    execFileSync("/usr/bin/python3", [script, name, `${width}`, `${height}`], { encoding: "utf8" }),
  );
  const chip = bench(name, { size: [width, height] });
  expect(frames).toHaveLength(3);
  for (const { events, levels } of frames) {
    chip.emulator.feed(events.map(({ kind, bytes }) => ({ kind, bytes: Uint8Array.from(bytes) })));
    chip.emulator.endFrame();
    expect(chip.emulator.glass().bitmap.pixels.findIndex((level, at) => level !== levels[at])).toBe(-1);
  }
  expect(chip.complaints()).toEqual(quirks.map((quirk) => `${name}: ${quirk}.`));
});
