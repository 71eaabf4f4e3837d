import { Bitmap } from "#core";

/** An assumption for STN glass at room temperature: the time constants, in milliseconds, of a dot turning on and off. */
const RISE = 70;
const FALL = 110;
const LEVELS = 15;

/** Dots that creep towards their levels, as liquid crystal does. */
export class SlowGlass {
  readonly #shades: Float32Array;

  constructor({ pixels, maxLevel }: Bitmap) {
    this.#shades = Float32Array.from(pixels, (level) => (level * LEVELS) / maxLevel);
  }

  /** Lets milliseconds pass. Gives the picture in 16 shades, or `target` itself once every dot has arrived. */
  approach(target: Bitmap, milliseconds: number): Bitmap {
    const shades = this.#shades;
    const [up, down] = [1 - Math.exp(-milliseconds / RISE), 1 - Math.exp(-milliseconds / FALL)];
    const picture = new Bitmap(target.width, target.height, 4);
    const scale = LEVELS / target.maxLevel;
    let isMoving = false;
    for (let at = 0; at < shades.length; at++) {
      const gap = target.pixels[at] * scale - shades[at];
      if (Math.abs(gap) >= 0.5) isMoving = true;
      shades[at] += gap * (gap > 0 ? up : down);
      picture.pixels[at] = Math.round(shades[at]);
    }
    return isMoving ? picture : target;
  }
}
