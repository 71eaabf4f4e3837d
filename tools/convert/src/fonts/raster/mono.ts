// One bit a pixel, by the TrueType specification's rules: a pixel is lit if its centre lies inside or on the outline.
// A stroke that slips between two centres would vanish, so one of the two is lit for it (dropout control), once along
// rows and once along columns. The tip of a stroke, which the specification calls a stub, is spared that.
import type { Contour } from "#files/fonts";
import { FULL_INK, type Glyph } from "#fonts";
import { type Bounds, type Crossing, scanLines } from "./strands.ts";

/** Lets a point that lies on a pixel centre count as such despite rounding. */
const EPSILON = 1 / 4096;

/** A run of pixels along one axis. */
interface Extent {
  readonly start: number;
  readonly length: number;
}

/** The pixels whose centres lie between two positions, or else the nearest one. */
function extentOf(low: number, high: number): Extent {
  const start = Math.ceil(low - 0.5);
  const length = Math.floor(high - 0.5) + 1 - start;
  return length > 0 ? { start, length } : { start: Math.floor((low + high) / 2), length: 1 };
}

function isStub({ strand: up }: Crossing, { strand: down }: Crossing, y: number, isWide: boolean): boolean {
  const endsWithin = (distance: number) => distance < (isWide ? 0.5 : 1);
  return (
    (up.next === down && endsWithin(up.points.at(-1)!.y - y)) || (down.next === up && endsWithin(y - up.points[0].y))
  );
}

interface Sweep {
  readonly along: Extent;
  readonly across: Extent;
  /** Where a pixel lies in the picture, from its place along a scan line and that line's number. */
  readonly indexOf: (place: number, line: number) => number;
  readonly fills: boolean;
  readonly nearest: boolean;
}

function sweep(
  contours: readonly Contour[],
  pixels: Uint8Array,
  { along, across, indexOf, fills, nearest }: Sweep,
): void {
  const inside = (place: number) => place >= 0 && place < along.length;
  scanLines(contours, across.start, across.length).forEach((crossings, line) => {
    const falling = crossings.filter(({ strand }) => !strand.rising);
    const dropouts: number[] = [];
    crossings
      .filter(({ strand }) => strand.rising)
      .forEach((up, index) => {
        const down = falling[index] ?? up;
        const from = Math.min(up.x, down.x) - along.start - 0.5;
        const to = Math.max(up.x, down.x) - along.start - 0.5;
        const [first, last] = [Math.ceil(from - EPSILON), Math.floor(to + EPSILON)];
        // Instructions make a stem a pixel wide. Without them, a hairline must still reach its end.
        const isWide = nearest || to - from >= 0.5;
        if (first > last && !isStub(up, down, across.start + line + 0.5, isWide)) dropouts.push((from + to) / 2);
        for (let place = first; fills && place <= last; place++)
          if (inside(place)) pixels[indexOf(place, line)] = FULL_INK;
      });
    for (const middle of dropouts) {
      const neighbours = [Math.floor(middle), Math.floor(middle) + 1].filter(inside);
      if (neighbours.some((place) => pixels[indexOf(place, line)])) continue;
      const chosen = Math.floor(nearest ? middle + 0.5 : middle);
      pixels[indexOf(Math.max(0, Math.min(along.length - 1, chosen)), line)] = FULL_INK;
    }
  });
}

/** A dropout lights the `nearest` pixel, or else the left or lower one, which is what TrueType instructions expect. */
export function rasterizeMono(contours: readonly Contour[], bounds: Bounds, nearest: boolean): Omit<Glyph, "advance"> {
  const columns = extentOf(bounds.left, bounds.right);
  const rows = extentOf(bounds.bottom, bounds.top);
  const [width, height] = [columns.length, rows.length];
  const coverage = new Uint8Array(width * height);
  const indexOf = (x: number, y: number) => (height - 1 - y) * width + x;
  sweep(contours, coverage, { along: columns, across: rows, indexOf, fills: true, nearest });
  const turned = contours.map((contour) => contour.map(({ x, y }) => ({ x: y, y: x })));
  sweep(turned, coverage, { along: rows, across: columns, indexOf: (y, x) => indexOf(x, y), fills: false, nearest });
  // A dot smaller than a pixel is all stub.
  if (!coverage.includes(FULL_INK) && width * height <= 2) coverage[0] = FULL_INK;
  return { left: columns.start, top: rows.start + height, width, height, coverage };
}
