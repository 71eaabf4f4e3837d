import type { Contour } from "#files/fonts";

export type Axis = "x" | "y";

/** A stretch of outline that runs straight across an axis, or the turning point of a curve. */
export interface Edge {
  /** Its place on the axis. */
  position: number;
  /** Its extent on the other axis. */
  from: number;
  to: number;
  /** Whether the ink lies on its higher side. */
  readonly opens: boolean;
}

/** Two edges with ink between them. */
export interface Stem {
  readonly low: Edge;
  readonly high: Edge;
}

const MAX_SLOPE = 0.2;
/** As shares of the em: how far an edge may lean, and the width of the widest stem. */
const MAX_LEAN = 0.015;
const MAX_STEM = 0.24;

function isClockwise(contours: readonly Contour[]): boolean {
  let area = 0;
  for (const contour of contours) {
    contour.forEach((from, index) => {
      const to = contour[(index + 1) % contour.length];
      area += from.x * to.y - to.x * from.y;
    });
  }
  return area < 0;
}

/** `whole` is the glyph that the contours belong to, which tells on which side the ink is. */
export function findEdges(contours: readonly Contour[], axis: Axis, size: number, whole = contours): Edge[] {
  const other = axis === "x" ? "y" : "x";
  const opensForwards = isClockwise(whole) === (axis === "x");
  const edges: Edge[] = [];
  for (const contour of contours) {
    let edge: Edge | undefined;
    for (let index = 0; index < contour.length; index++) {
      const [a, b] = [contour[index], contour[(index + 1) % contour.length]];
      const [run, rise] = [b[other] - a[other], Math.abs(b[axis] - a[axis])];
      if (run === 0 && rise === 0) continue;
      if (rise > MAX_SLOPE * Math.abs(run) || rise > MAX_LEAN * size) {
        edge = undefined;
        continue;
      }
      const opens = run > 0 === opensForwards;
      if (edge?.opens !== opens) edges.push((edge = { position: a[axis], from: a[other], to: a[other], opens }));
      const before = contour[(index + contour.length - 1) % contour.length];
      // On a curve, the place that counts is where the outline turns back.
      if ((a[axis] - before[axis]) * (b[axis] - a[axis]) <= 0) edge.position = a[axis];
      edge.from = Math.min(edge.from, b[other]);
      edge.to = Math.max(edge.to, b[other]);
    }
  }
  return edges;
}

export const lengthOf = (edge: Edge) => edge.to - edge.from;

/** Pairs each edge that opens ink with the nearest that closes it, the longest stems first. */
export function findStems(edges: readonly Edge[], size: number): Stem[] {
  const stems = edges.flatMap((low): Stem[] => {
    const faces = (high: Edge) =>
      !high.opens &&
      high.position > low.position &&
      high.position - low.position <= MAX_STEM * size &&
      Math.min(low.to, high.to) >= Math.max(low.from, high.from);
    const [high] = low.opens ? edges.filter(faces).sort((a, b) => a.position - b.position) : [];
    return high ? [{ low, high }] : [];
  });
  const length = ({ low, high }: Stem) => Math.min(lengthOf(low), lengthOf(high));
  return stems.sort((a, b) => length(b) - length(a));
}
