import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { DotwireError, seededRandom } from "#core";
import { decodeImage, readImage } from "#files/images";
import { fromRgba } from "#images";

const PYTHON = "/usr/bin/python3";
const hasPillow = spawnSync(PYTHON, ["-c", "import PIL"]).status === 0;

describe.runIf(hasPillow || process.env.CI)("images that Pillow wrote", () => {
  let folder;
  let samples;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "dotwire-images-"));
    const script = join(import.meta.dirname, "image-samples.py");
    samples = Object.entries(JSON.parse(execFileSync(PYTHON, [script, folder], { maxBuffer: 1e8 }).toString()));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("are read as Pillow reads them", () => {
    expect(samples.length).toBeGreaterThan(30);
    for (const [name, frames] of samples) {
      const ours = [...readImage(join(folder, name))];
      expect(ours.length, name).toBe(frames.length);
      ours.forEach(({ raster }, index) => {
        const { width, height, gray, alpha } = fromRgba(frames[index].width, frames[index].height, frames[index].rgba);
        expect([raster.width, raster.height, raster.alpha], name).toEqual([width, height, alpha]);
        const worst = Math.max(...gray.map((value, i) => (alpha?.[i] === 0 ? 0 : Math.abs(value - raster.gray[i]))));
        expect(worst, name).toBeLessThanOrEqual(name.endsWith(".jpg") ? 2 : 0);
      });
    }
  });

  test("are refused when cut short", () => {
    for (const [name] of samples) {
      const bytes = readFileSync(join(folder, name));
      for (const share of [0.02, 0.3, 0.6, 0.95]) {
        const cut = bytes.subarray(0, Math.floor(bytes.length * share));
        expect(() => [...decodeImage(cut, name)], `${name} at ${share}`).toThrow(`Cannot read ${name}: `);
      }
    }
  });

  test("give a picture or a one-line error after any damage", () => {
    const random = seededRandom(7);
    let refused = 0;
    for (const [name] of samples.filter(([file]) => !/turned-[2-8]|full-table/.test(file))) {
      const original = readFileSync(join(folder, name));
      for (let round = 0; round < 100; round++) {
        const bytes = Buffer.from(original);
        const reach = round % 2 ? Math.min(64, bytes.length) : bytes.length;
        for (let n = random(4); n >= 0; n--) bytes[random(reach)] = [0, 255, random(256)][random(3)];
        try {
          for (const { raster } of decodeImage(bytes)) expect(raster.gray.length).toBe(raster.width * raster.height);
        } catch (error) {
          expect(error, `${name}, round ${round}`).toBeInstanceOf(DotwireError);
          expect(error.message).not.toContain("\n");
          refused++;
        }
      }
    }
    expect(refused).toBeGreaterThan(500);
  });
});
