import { quantize } from "#images";
import type { Picture } from "dotwire";
import { reading } from "./scene.ts";

const VIEWS = 13;
const RIDGES = 4;

/** Textured ridges under a clouded sky. Like a photograph, it has no flat area and shares nothing with other views. */
function shadeAt(u: number, v: number, view: number): number {
  let ridge = RIDGES;
  while (ridge > 0 && v < 0.18 * ridge + 0.3 * reading(70 * u, 5 * view + ridge) - 0.1) ridge--;
  const texture = reading(60 * u + 45 * v, view + ridge) * reading(80 * v - 25 * u, 2 * view + ridge);
  return 0.2 + 0.3 * reading(23 * ridge, 3 * view) + 0.55 * texture;
}

/** A slide show, dithered as `dotwire image` would. */
export function landscapes(width: number, height: number): Picture {
  const frames = new Map<number, ReturnType<Picture["frame"]>>();
  return {
    width,
    height,
    delays: Array.from({ length: VIEWS }, () => 1000),
    frame(view, depth) {
      const known = frames.get(view);
      if (known) return known;
      const gray = new Uint8Array(width * height).map(
        (_, at) => 255 * shadeAt((at % width) / width, at / width / height, view),
      );
      const frame = { bitmap: quantize({ width, height, gray }, depth, { gamma: 1 }) };
      frames.set(view, frame);
      return frame;
    },
  };
}
