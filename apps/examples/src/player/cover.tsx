import { Bitmap, Image, usePanel } from "dotwire";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";

/** The light, from 0 to 1, at a point whose coordinates run from -1 to 1. */
type Art = (x: number, y: number) => number;

const { abs, atan2, floor, hypot, sin } = Math;

/** One for each album, in place of a scanned sleeve. */
const ARTS: Art[] = [
  // A moon over water.
  (x, y) =>
    y > 0.35
      ? abs(x - 0.2) < 0.25 + 0.15 * sin(y * 41) && sin(y * 30) > 0
        ? 0.67
        : 0.1
      : hypot(x - 0.2, y + 0.3) < 0.42
        ? 1
        : 0.33,
  // A record.
  (x, y) =>
    hypot(x, y) < 0.07
      ? 0
      : hypot(x, y) < 0.32
        ? 1
        : hypot(x, y) < 0.88
          ? 0.17 + 0.17 * Math.sign(sin(hypot(x, y) * 36))
          : 0.67,
  // Mountains.
  (x, y) => (y > 1.1 * abs(x - 0.45) + 0.1 ? 0.67 : y > 1.3 * abs(x + 0.25) - 0.6 ? (y < -0.2 ? 1 : 0.33) : 0),
  // A sunrise.
  (x, y) => (y > 0.5 ? 0.33 : hypot(x, y - 0.5) < 0.45 ? 1 : floor(atan2(0.5 - y, x) * 3.5) % 2 ? 0.67 : 0),
  // Three slow waves.
  (x, y) => floor(Math.max(0, Math.min(3, 1.9 * (y + 1) + 0.45 * sin(x * 3.5)))) / 3,
];

/** Ordered dithering, which gives a mono panel four more shades. */
const THRESHOLDS = [0.125, 0.625, 0.875, 0.375];

export function Cover({ album, size }: { album: number; size: number }): VNode {
  const { depth } = usePanel();
  const picture = useMemo(() => {
    const bitmap = new Bitmap(size, size, depth);
    const art = ARTS[album % ARTS.length];
    for (let y = 0; y < size; y++) {
      for (let x = 0; x < size; x++) {
        const isEdge = x === 0 || y === 0 || x === size - 1 || y === size - 1;
        const light = isEdge ? (depth > 1 ? 0.67 : 1) : art((2 * x) / size - 1, (2 * y) / size - 1);
        const threshold = depth > 1 ? 0.5 : THRESHOLDS[(y % 2) * 2 + (x % 2)];
        bitmap.set(x, y, floor(light * bitmap.maxLevel + 1 - threshold));
      }
    }
    return bitmap;
  }, [album, size, depth]);
  return <Image src={picture} shrink={0} />;
}
