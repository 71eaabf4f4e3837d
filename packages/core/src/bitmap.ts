import { intersect, type Rect } from "./rect.ts";

/** Bits per pixel. */
export type Depth = 1 | 2 | 4;

/** A picture whose levels run from 0 (dark) to `maxLevel` (fully lit). */
export class Bitmap {
  readonly width: number;
  readonly height: number;
  readonly depth: Depth;
  /** One byte a pixel, row by row. Packing is left to each backend, since every chip packs differently. */
  readonly pixels: Uint8Array;

  constructor(width: number, height: number, depth: Depth, pixels: Uint8Array = new Uint8Array(width * height)) {
    if (pixels.length !== width * height) {
      throw new RangeError(`A ${width}x${height} bitmap needs ${width * height} pixels, not ${pixels.length}.`);
    }
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.pixels = pixels;
  }

  get maxLevel(): number {
    return (1 << this.depth) - 1;
  }

  get bounds(): Rect {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  /** The level at a point; 0 outside the bitmap. */
  get(x: number, y: number): number {
    return x >= 0 && y >= 0 && x < this.width && y < this.height ? this.pixels[y * this.width + x] : 0;
  }

  /** Sets one pixel; does nothing outside the bitmap. */
  set(x: number, y: number, level: number): void {
    if (x >= 0 && y >= 0 && x < this.width && y < this.height) this.pixels[y * this.width + x] = level;
  }

  /** Fills the part of `rect` that lies inside the bitmap. */
  fill(rect: Rect, level: number): void {
    const { x, y, width, height } = intersect(rect, this.bounds);
    for (let row = y; row < y + height; row++) {
      const start = row * this.width + x;
      this.pixels.fill(level, start, start + width);
    }
  }

  clone(): Bitmap {
    return new Bitmap(this.width, this.height, this.depth, new Uint8Array(this.pixels));
  }

  equals(other: Bitmap): boolean {
    if (other.width !== this.width || other.height !== this.height || other.depth !== this.depth) return false;
    const { pixels } = this;
    const theirs = other.pixels;
    for (let i = 0; i < pixels.length; i++) if (pixels[i] !== theirs[i]) return false;
    return true;
  }
}
