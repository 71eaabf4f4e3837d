import { Bitmap, type Depth, type PixelFrame } from "#core";

/** A level for each point. */
export type Figure = (x: number, y: number) => number;

/** Diamonds within a frame, and dark outside it. The eye finds any break in a slanted line. */
export function diamonds(width: number, height: number, depth: Depth, spacing = 16): Figure {
  const top = (1 << depth) - 1;
  const levels = [top, Math.ceil((2 * top) / 3)];
  return (x, y) => {
    const inset = Math.min(x, y, width - 1 - x, height - 1 - y);
    if (inset < 3) return inset === 0 ? top : 0;
    const distance = Math.floor(Math.abs(x - (width - 1) / 2) + Math.abs(y - (height - 1) / 2));
    return distance % spacing < spacing / 2 ? levels[Math.floor(distance / spacing) % 2] : 0;
  };
}

export const DARK: Figure = () => 0;

export function bitmapOf(width: number, height: number, depth: Depth, figure: Figure): Bitmap {
  const bitmap = new Bitmap(width, height, depth);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) bitmap.set(x, y, figure(x, y));
  return bitmap;
}

/** Two figures side by side, each counting from its own corner. */
export function halves(width: number, height: number, depth: Depth, left: Figure, right = left): PixelFrame {
  const half = width / 2;
  const figure: Figure = (x, y) => (x < half ? left(x, y) : right(x - half, y));
  return { kind: "pixels", bitmap: bitmapOf(width, height, depth, figure) };
}
