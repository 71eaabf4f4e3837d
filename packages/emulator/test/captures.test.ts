import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parseTrace } from "#transports";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { hasShared, sharedFolder } from "../../../tools/checks/src/shared.ts";
import { bench } from "./bench.ts";

test.runIf(hasShared).each(["hd44780", "us2066", "ssd1325", "sed1335", "ssd1306"])(
  "%s shows what other drivers were asked to show",
  (name) => {
    const folder = `${sharedFolder}vectors/${name}/`;
    const captures = readdirSync(folder).filter((file) => file.endsWith(".trace"));
    expect(captures.length).toBeGreaterThan(0);
    for (const file of captures) {
      const { emulator, violations } = bench(name);
      for (const { commands } of parseTrace(readFileSync(folder + file, "utf8")).frames) {
        emulator.feed(commands);
        emulator.endFrame();
      }
      // The captures hold only the drivers' own sleeps, so they say nothing about timing.
      expect(
        violations.filter(({ kind }) => kind === "protocol"),
        file,
      ).toEqual([]);
      expectPicture(emulator.glass(), folder + file.replace(".trace", ""));
    }
  },
);

function expectPicture({ bitmap, cells }, stem) {
  if (existsSync(`${stem}.png`)) {
    const { data } = PNG.sync.read(readFileSync(`${stem}.png`));
    expect(
      bitmap.pixels.findIndex((level, at) => (level * 255) / bitmap.maxLevel !== data[4 * at]),
      stem,
    ).toBe(-1);
    return;
  }
  const { codes, cgram } = JSON.parse(readFileSync(`${stem}.json`, "utf8"));
  const slots = codes.flat().filter((code) => code < 16);
  const glyphs = (rows) => slots.map((code) => rows.slice((code & 7) * 8, (code & 7) * 8 + 8));
  expect([cells.codes, glyphs(cells.cgram)], stem).toEqual([codes, glyphs(cgram)]);
}
