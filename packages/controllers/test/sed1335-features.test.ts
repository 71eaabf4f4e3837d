import { expect, test } from "vitest";
import { Bitmap, seededRandom } from "#core";
import { findPanel } from "#controllers";
import { photo } from "./photos.ts";
import { crop, rig, SIZE } from "./sed1335-rig.ts";

const world = photo({ ...SIZE, width: 300, height: 200 }, "noise", 1);

function drawing(draw: (bitmap: Bitmap) => void): Bitmap {
  const bitmap = new Bitmap(240, 128, 1);
  draw(bitmap);
  return bitmap;
}

/** Every page is new, and is set in a font of so many 8x8 letters. */
const pagesOf = (letters: number) => (step: number) =>
  drawing((bitmap) => {
    const random = seededRandom(step + 1);
    for (let cell = 0; cell < 480; cell++) {
      const letter = random(letters);
      for (let dot = 0; dot < 64; dot++) {
        const [x, y] = [dot % 8, dot >> 3];
        bitmap.set(
          8 * (cell % 30) + x,
          8 * Math.floor(cell / 30) + y,
          world.get(8 * (letter % 30) + x, 8 * Math.floor(letter / 30) + y),
        );
      }
    }
  });

/** ROM text that moves up by a row under five rows that stay. */
const listUnderTitle = (step) => ({
  kind: "pixels",
  bitmap: new Bitmap(240, 128, 1),
  native: Array.from({ length: 16 }, (_, row) => {
    const random = seededRandom(row < 5 ? row : row + step);
    const text = String.fromCharCode(...Array.from({ length: 30 }, () => 65 + random(26)));
    return { kind: "text", x: 0, y: 8 * row, text, level: 1, background: 0 };
  }),
});

/** For each feature, a scene that it suits and the most of the bytes that may be left. */
const SUITED = {
  tiles: [pagesOf(40), 0.15],
  directions: [(step) => drawing((bitmap) => bitmap.fill({ x: 100, y: 0, width: 1, height: 128 }, step % 2)), 0.25],
  "short-cursor": [(step) => drawing((bitmap) => bitmap.fill({ x: 100, y: 0, width: 1, height: 128 }, step % 2)), 0.85],
  scroll: [(step) => crop(world, 0, 3 * step), 0.05],
  "glyphs-256": [pagesOf(200), 0.2],
  "split-screen": [listUnderTitle, 0.25],
  "ram-32k": [(step) => crop(world, 0, 50 * (step % 2)), 0.2],
  hdot: [(step) => crop(world, 3 * step, 0), 0.3],
};

test.each(findPanel("sed1335").controller.features.map(({ name }) => name))("%s saves bytes by itself", (name) => {
  const [scene, share] = SUITED[name];
  const [without, alone] = ["none", `none,${name}`].map((features) => {
    const { show } = rig({ features });
    show(scene(0));
    return [1, 2, 3, 4, 5, 6].reduce((sum, step) => sum + show(scene(step)), 0);
  });
  expect(alone / without).toBeLessThan(share);
});
