import { describe, expect, test } from "vitest";
import { Bitmap, seededRandom, withSettings } from "#core";
import { findPanel } from "#controllers";
import { photo } from "./photos.ts";
import { frameOf, randomScene } from "./scenes.ts";
import { crop, differingCells, rig, SIZE } from "./sed1335-rig.ts";

const FEATURES = findPanel("sed1335").controller.features.map((feature) => feature.name);

describe("the glass shows every frame of a random scene, from garbage RAM", () => {
  const cases = [
    ...["none", ...FEATURES.map((name) => `none,${name}`)].map((features) => ({
      features,
      ram: features.includes("32k") ? 32768 : 8192,
    })),
    ...["safe", "all,no-ram-32k"].flatMap((features) => [8192, 32768, 65536].map((ram) => ({ features, ram }))),
    ...["all", "all,no-glyphs-256"].flatMap((features) => [32768, 65536].map((ram) => ({ features, ram }))),
    ...["split-screen", "hdot", "glyphs-256"].map((features) => ({ features, ram: 8192 })),
  ].map((entry, seed) => ({ ...entry, seed }));

  test.each(cases)("$features on $ram bytes", ({ features, ram, seed }) => {
    const { show } = rig({ features, ram, seed });
    for (const scene of [seed, 100 + seed]) randomScene(SIZE, scene, 25).forEach((bitmap) => show(bitmap));
  });

  test.each([8192, 32768, 65536])("all features, told that there are %i bytes", (ram) => {
    const { show } = rig({ panel: withSettings(findPanel("sed1335"), { ram }), features: "all" });
    randomScene(SIZE, ram, 40).forEach((bitmap) => show(bitmap));
  });

  test.each(["safe", "all"])("320x240, %s", (features) => {
    const { show } = rig({ panel: "sed1335-320x240", features });
    randomScene({ width: 320, height: 240, depth: 1 }, 7, 25).forEach((bitmap) => show(bitmap));
  });

  test.each(["safe", "all"])("a glass that ends inside a cell, %s", (features) => {
    const size = { width: 61, height: 27, depth: 1 } as const;
    const { show } = rig({ panel: { ...findPanel("sed1335"), surface: { kind: "pixels", ...size } }, features });
    randomScene(size, 3, 200).forEach((bitmap) => show(bitmap));
  });
});

describe.each([
  { features: "safe", ram: 8192 },
  { features: "safe", ram: 65536 },
  { features: "all,no-ram-32k", ram: 8192 },
  { features: "all", ram: 32768 },
])("$features on $ram bytes", ({ features, ram }) => {
  test.each([8, 13])("scrolls past both ends of RAM, %i lines at a time", (step) => {
    const [world] = randomScene({ ...SIZE, height: 1100 }, step, 1);
    const { show } = rig({ features, ram });
    const tops = Array.from({ length: Math.floor((features === "all" ? 970 : 300) / step) }, (_, i) => i * step);
    for (const top of [...tops, ...tops.toReversed()]) {
      const bitmap = crop(world, 0, top);
      bitmap.fill({ x: 0, y: 0, width: 240, height: 16 }, 1);
      show(bitmap);
    }
  });

  test("wanders sideways and back", () => {
    const [world] = randomScene({ ...SIZE, width: 600 }, 5, 1);
    const random = seededRandom(1);
    const { show } = rig({ features, ram });
    for (let left = 40, i = 0; i < 40; i++) show(crop(world, (left = Math.abs(left + random(17) - 8)), 0));
  });

  test("an unchanged frame sends nothing", () => {
    const { show } = rig({ features, ram });
    for (const bitmap of randomScene(SIZE, 11, 8)) {
      show(bitmap);
      expect(show(bitmap.clone())).toBe(0);
    }
  });
});

test.each(
  ["sed1335", "sed1335-320x240"].flatMap((name) => [
    [name, "safe"],
    [name, "all"],
  ]),
)("%s marks its four corners, %s", (panel, features) => {
  const [width, height] = panel === "sed1335" ? [240, 128] : [320, 240];
  const { show, emulator } = rig({ panel, features });
  for (const [x, y] of [
    [0, 0],
    [width - 1, 0],
    [0, height - 1],
    [width - 1, height - 1],
  ]) {
    const bitmap = new Bitmap(width, height, 1);
    bitmap.set(x, y, 1);
    show(bitmap);
    expect(emulator.glass().bitmap.pixels.indexOf(1)).toBe(y * width + x);
  }
});

describe("in mid-update", () => {
  test("a cell that does not change never flickers, however often glyphs are replaced", () => {
    const { backend, emulator, show } = rig({ features: "no-scroll" });
    const scene = randomScene(SIZE, 2, 30, ["value", "invert", "dialog", "back"]);
    show(scene[0]);
    for (let i = 1; i < scene.length; i++) {
      const allowed = differingCells(scene[i - 1], scene[i]);
      for (const event of backend.draw(frameOf(scene[i]))) {
        emulator.feed([event]);
        if (event.kind !== "data" || event.bytes.length < 3) continue;
        expect([...differingCells(emulator.glass().bitmap, scene[i])].filter((cell) => !allowed.has(cell))).toEqual([]);
      }
    }
  });

  test.each(["safe", "all"])("%s: lines that scroll in are ready before the picture moves", (features) => {
    const { backend, emulator, show } = rig({ features });
    const world = photo({ ...SIZE, height: 200 }, "diffused", 1);
    const [before, after] = [crop(world, 0, 0), crop(world, 0, 5)];
    show(before);
    for (const event of backend.draw(frameOf(after))) {
      emulator.feed([event]);
      expect([before, after].some((picture) => picture.equals(emulator.glass().bitmap))).toBe(true);
    }
  });

  test("a picture drawn on a spare page appears all at once", () => {
    const { backend, emulator, show } = rig({ features: "ram-32k" });
    const [first, second] = [0, 1].map((seed) => photo(SIZE, "noise", seed));
    show(first);
    for (const event of backend.draw(frameOf(second))) {
      emulator.feed([event]);
      const { bitmap } = emulator.glass();
      expect(bitmap.equals(first) || bitmap.equals(second)).toBe(true);
    }
  });
});
