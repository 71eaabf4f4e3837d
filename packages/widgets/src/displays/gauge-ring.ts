import { Bitmap } from "#core";

/** The dial runs from eight o'clock to four, so it is half as high again as its radius. */
const SWEEP = (4 * Math.PI) / 3;
export const HEIGHT_PER_RADIUS = 1.5;

/** The arc of a dial, in pixels. */
export interface Ring {
  readonly radius: number;
  readonly thickness: number;
}

/** The part of a ring up to `fraction`, as a stencil. A smooth one has soft edges. */
export function ringStencil({ radius, thickness }: Ring, fraction: number, isSmooth: boolean): Bitmap {
  const stencil = new Bitmap(2 * radius, Math.ceil(HEIGHT_PER_RADIUS * radius), isSmooth ? 4 : 1);
  const clamp = (part: number) => Math.max(0, Math.min(1, part));
  for (let y = 0; y < stencil.height && fraction > 0; y++) {
    for (let x = 0; x < stencil.width; x++) {
      const [dx, dy] = [x + 0.5 - radius, y + 0.5 - radius];
      const distance = Math.sqrt(dx * dx + dy * dy);
      const across = clamp(Math.min(radius - distance, distance - radius + thickness) + 0.5);
      if (across === 0) continue;
      const angle = Math.atan2(dx, -dy) + SWEEP / 2;
      const along = clamp(Math.min(angle, fraction * SWEEP - angle) * distance + 0.5);
      stencil.set(x, y, Math.round(Math.min(across, along) * stencil.maxLevel));
    }
  }
  return stencil;
}
