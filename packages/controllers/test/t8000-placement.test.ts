import { describe, expect, test } from "vitest";
import { countBytes, seededRandom, type Bitmap } from "#core";
import { frameOf, randomScene } from "./scenes.ts";
import { blank, changedRunsBytes, crop, packetsOf, picturesDuring, rig, SIZE } from "./t8000-rig.ts";

const [world] = randomScene({ ...SIZE, width: 700, height: 900 }, 11, 1);
const pages = randomScene(SIZE, 6, 7, ["page"]);

/** Text from edge to edge, which does not suit the wide pitch. */
function dense(seed: number): Bitmap {
  const [bitmap, random] = [blank(), seededRandom(seed)];
  for (let y = 0; y < 240; y++) for (let x = 0; x < 320 && y % 16 < 6; x++) bitmap.set(x, y, random(2) * 3);
  return bitmap;
}

describe("panning", () => {
  test.each([
    ["down", 0, 29],
    ["up", 0, -29],
    ["right", 7, 0],
    ["left", -7, 0],
  ])("follows a long scroll %s, past the end of memory", (_, dx, dy) => {
    const { show } = rig({ features: "panning", cost: "bytes" });
    let [before, sent, baseline] = [crop(world, 0, 0), 0, 0];
    show(before);
    for (let step = 1; step <= 62; step++) {
      const picture = crop(world, step * dx, step * dy);
      sent += countBytes(show(picture));
      baseline += changedRunsBytes(before, picture);
      before = picture;
    }
    expect(sent).toBeLessThan(baseline / 4);
  });

  test("a walk in both axes with page switches stays exact", () => {
    const { show } = rig({ features: "all" });
    const random = seededRandom(3);
    const pitches = new Set<number>();
    for (let [step, x, y] = [0, 0, 0]; step < 80; step++) {
      if (step % 16 < 10) x += random(60) - 20;
      else y += random(150) - 50;
      const commands = show(step % 16 === 15 ? dense(step % 3) : crop(world, x, y));
      for (const [opcode, low, , value] of packetsOf(commands)) if (opcode === 0x83 && low === 0x8a) pitches.add(value);
    }
    expect(pitches).toEqual(new Set([39, 79]));
  });

  test("new rows are ready before they come into view", () => {
    const { backend, chip, show } = rig({ features: "all" });
    const [before, after] = [crop(world, 0, 0), crop(world, 0, 20)];
    show(before);
    const seen = [...picturesDuring(chip, backend.draw(frameOf(after)))];
    expect(seen.pop()?.equals(after)).toBe(true);
    expect(seen.every((glass) => glass.equals(before))).toBe(true);
  });
});

describe("the page cache", () => {
  test("shows each of five pages again with a register or two, and gives up the oldest for a sixth", () => {
    const { show } = rig({ features: "page-cache", cost: "bytes" });
    const bytesFor = (page: number) => countBytes(show(pages[page]));
    [0, 1, 2, 3, 4].forEach(bytesFor);
    expect(Math.max(...[2, 0, 4, 1, 3].map(bytesFor))).toBeLessThanOrEqual(10);
    bytesFor(5);
    expect(Math.max(...[0, 4, 1, 3].map(bytesFor))).toBeLessThanOrEqual(10);
    expect(bytesFor(2)).toBeGreaterThan(1000);
  });

  test("starts from a cached page that is nearly right, and patches it out of sight", () => {
    const { backend, chip, show } = rig({ features: "page-cache", cost: "bytes" });
    for (const page of pages.slice(0, 2)) show(page);
    const changed = pages[0].clone();
    changed.fill({ x: 40, y: 40, width: 20, height: 9 }, 2);
    const commands = backend.draw(frameOf(changed));
    const seen = [...picturesDuring(chip, commands)];
    expect(countBytes(commands)).toBeLessThan(30);
    expect(seen.pop()?.equals(changed)).toBe(true);
    expect(seen.every((glass) => glass.equals(pages[1]))).toBe(true);
  });

  test("a dialog that keeps coming back earns a page of its own", () => {
    const { show } = rig({ features: "page-cache", cost: "bytes" });
    const dialog = pages[0].clone();
    dialog.pixels.set(pages[1].pixels.subarray(80 * 320, 140 * 320), 80 * 320);
    const bytes = Array.from({ length: 16 }, (_, step) => countBytes(show(step % 2 ? dialog : pages[0])));
    expect(bytes[1]).toBeLessThan(bytes[0] / 2);
    expect(bytes.slice(-4)).toEqual([5, 5, 5, 5]);
  });
});

test.each(["safe", "all"])("%s: small changes never disturb the picture away from them", (features) => {
  const { backend, chip, show } = rig({ features, cost: "bytes" });
  const changed = pages[0].clone();
  const corners = [8, 208];
  for (const y of corners) changed.pixels.set(pages[1].pixels.subarray(y * 320, (y + 12) * 320), y * 320);
  show(pages[0]);
  const middle = (bitmap: Bitmap) => Buffer.from(bitmap.pixels.subarray(22 * 320, 206 * 320));
  const seen = [...picturesDuring(chip, backend.draw(frameOf(changed)))];
  expect(seen.every((glass) => middle(glass).equals(middle(changed)))).toBe(true);
});
