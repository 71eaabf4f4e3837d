import { Bitmap, seededRandom, type Rect } from "#core";
import type { SceneSize } from "./scenes.ts";

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

export type Grain = "diffused" | "ordered" | "noise";

/** Smooth waves of brightness, dithered. `phase` moves them a little. */
export function photo(size: SceneSize, grain: Grain, seed: number, phase = 0): Bitmap {
  const [bitmap, random] = [new Bitmap(size.width, size.height, size.depth), seededRandom(seed)];
  const [a, b, c] = [15 + random(60), 10 + random(40), random(100)];
  const speckle = seededRandom(seed + Math.round(1000 * phase));
  const below = new Float32Array(size.width + 1);
  for (let y = 0; y < size.height; y++) {
    for (let x = 0, error = 0; x < size.width; x++) {
      const wave = Math.sin(x / a + c + phase) + Math.sin(y / b + x / 90 + c * c);
      const shade = (0.5 + 0.24 * wave) * bitmap.maxLevel;
      const wanted = shade + (grain === "ordered" ? (BAYER[4 * (y % 4) + (x % 4)] - 7.5) / 16 : error + below[x]);
      const level = Math.max(0, Math.min(bitmap.maxLevel, Math.round(wanted)));
      error = below[x] = (wanted - level) / 2;
      bitmap.set(x, y, grain === "noise" ? speckle(bitmap.maxLevel + 1) : level);
    }
  }
  return bitmap;
}

/** A copy of `under` with one area taken from `over`. */
export function inset(under: Bitmap, over: Bitmap, { x, y, width, height }: Rect): Bitmap {
  const bitmap = under.clone();
  for (let row = y, at = y * under.width + x; row < y + height; row++, at += under.width) {
    bitmap.pixels.set(over.pixels.subarray(at, at + width), at);
  }
  return bitmap;
}
