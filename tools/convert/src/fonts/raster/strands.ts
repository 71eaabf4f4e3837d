import type { Contour, Point } from "#files/fonts";

/** A stretch of a contour that only rises or only falls, and so meets a scan line at most once. */
export interface Strand {
  readonly rising: boolean;
  /** Lowest first, whichever way the contour runs. */
  readonly points: Point[];
  /** The strand that follows on the contour. */
  next?: Strand;
}

export interface Crossing {
  readonly strand: Strand;
  readonly x: number;
}

function strandsOfContour(contour: Contour): Strand[] {
  const strands: Strand[] = [];
  contour.forEach((from, index) => {
    const to = contour[(index + 1) % contour.length];
    if (from.y === to.y) return;
    const rising = to.y > from.y;
    const last = strands.at(-1);
    if (last?.rising === rising) last.points.push(from, to);
    else strands.push({ rising, points: [from, to] });
  });
  if (strands.length % 2 === 1) strands[0] = { ...strands[0], points: strands.pop()!.points.concat(strands[0].points) };
  strands.forEach((strand, index) => {
    strand.next = strands[(index + 1) % strands.length];
    if (!strand.rising) strand.points.reverse();
  });
  return strands;
}

/**
 * Where the contours cross each of `count` scan lines, from left to right. Line `n` lies at
 * `bottom + (n + 0.5) / perPixel`. A strand that ends exactly on a line crosses it.
 */
export function scanLines(contours: readonly Contour[], bottom: number, count: number, perPixel = 1): Crossing[][] {
  const lines = Array.from({ length: count }, (): Crossing[] => []);
  for (const strand of contours.flatMap(strandsOfContour)) {
    const { points } = strand;
    let line = Math.max(0, Math.ceil((points[0].y - bottom) * perPixel - 0.5));
    // Points come in pairs, one pair a segment.
    for (let segment = 0; segment < points.length && line < count;) {
      const y = bottom + (line + 0.5) / perPixel;
      const from = points[segment];
      const to = points[segment + 1];
      if (y > to.y) segment += 2;
      else lines[line++].push({ strand, x: from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y) });
    }
  }
  for (const crossings of lines) crossings.sort((a, b) => a.x - b.x);
  return lines;
}

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export function boundsOf(contours: readonly Contour[]): Bounds {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const contour of contours) {
    for (const { x, y } of contour) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  }
  return { left, right, bottom, top };
}
