// Grid fitting for glyphs without usable instructions: CFF, variable and most web fonts. Each axis is warped on its
// own. Edges at the heights that the alphabet shares go to the same pixel row in every glyph; then each stem, longest
// first, gets a whole width and the nearest place that keeps its counters open. It is a heuristic, and does nothing
// for diagonals. Gray output gets only the shared heights, so that its weight stays true.
import type { Depth } from "#core";
import type { Outline, OutlineFont } from "#files/fonts";
import { boundsOf } from "../raster/strands.ts";
import { type Axis, type Edge, findEdges, findStems, lengthOf, type Stem } from "./edges.ts";
import { Warp } from "./warp.ts";

/** Above this, a pixel more or less in a stem no longer shows. */
const MAX_SIZE = 40;
/** A drawing with more edges than this is no letter, and pairing them would be slow. */
const MAX_EDGES = 400;
/** As a share of the em: how far round letters overshoot the flat ones. */
const OVERSHOOT = 0.025;
/** In pixels: the narrowest gap that is worth a pixel. */
const MIN_COUNTER = 0.35;

/** A height that many letters share, and its pixel row. */
interface Zone {
  readonly position: number;
  readonly target: number;
  readonly opens: boolean;
}

function findZones(font: OutlineFont, size: number): Zone[] {
  const zones: Zone[] = [{ position: 0, target: 0, opens: true }];
  for (const [letter, side] of [
    ["z", "top"],
    ["H", "top"],
    ["d", "top"],
    ["p", "bottom"],
  ] as const) {
    const codePoints = font.codePoints.filter((codePoint) => codePoint === letter.charCodeAt(0));
    const [plain, fitted] = [false, true].flatMap((hinting) => font.outlines(codePoints, size, hinting));
    if (!plain?.contours.length) continue;
    const position = boundsOf(plain.contours)[side];
    // Small letters read better a little too tall than too short.
    const target = Math.round(fitted.hinted ? boundsOf(fitted.contours)[side] : position + (letter === "z" ? 0.15 : 0));
    zones.push({ position, target, opens: side === "bottom" });
  }
  return zones;
}

function placeStem(warp: Warp, { low, high }: Stem): void {
  const width = Math.max(1, Math.round(high.position - low.position - 0.1));
  const [lowAt, highAt] = [warp.settled(low.position), warp.settled(high.position)];
  const ideal = warp.apply((low.position + high.position) / 2) - width / 2;
  const nearest = Math.round(ideal);
  const keepsCounters = (start: number) =>
    warp.allows(low.position, start, MIN_COUNTER) && warp.allows(high.position, start + width, MIN_COUNTER);
  const free = [nearest, nearest + (ideal < nearest ? -1 : 1)].find(keepsCounters) ?? nearest;
  const start = lowAt ?? (highAt === undefined ? free : highAt - width);
  warp.anchor(low.position, start);
  warp.anchor(high.position, highAt ?? start + width);
}

function fitAxis(outline: Outline, axis: Axis, size: number, zones: readonly Zone[], withStems: boolean): Warp {
  const warp = new Warp(0.02 * size);
  const edges = findEdges(outline.contours, axis, size);
  if (edges.length > MAX_EDGES) return warp;
  const zoneOf = (edge: Edge) =>
    zones.find(({ position, opens }) => opens === edge.opens && Math.abs(position - edge.position) <= OVERSHOOT * size);
  for (const edge of edges) {
    const zone = zoneOf(edge);
    if (zone) warp.anchor(edge.position, zone.target);
  }
  if (!withStems) return warp;
  const stems = findStems(edges, size);
  const isHeld = ({ low, high }: Stem) => zoneOf(low) !== undefined || zoneOf(high) !== undefined;
  for (const stem of [...stems.filter(isHeld), ...stems.filter((each) => !isHeld(each))]) placeStem(warp, stem);
  for (const { position } of edges.sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const target = Math.round(warp.apply(position));
    if (warp.settled(position) === undefined && warp.allows(position, target, 0)) warp.anchor(position, target);
  }
  return warp;
}

/** Makes the function that fits one font's outlines at one size. It leaves those that are hinted already. */
export function autoHinter(font: OutlineFont, size: number, depth: Depth): (outline: Outline) => Outline {
  if (size > MAX_SIZE) return (outline) => outline;
  const zones = findZones(font, size);
  return (outline) => {
    if (outline.hinted) return outline;
    const vertical = fitAxis(outline, "y", size, zones, depth === 1);
    const horizontal = depth === 1 ? fitAxis(outline, "x", size, [], true) : new Warp(0);
    const contours = outline.contours.map((points) =>
      points.map(({ x, y }) => ({ x: horizontal.apply(x), y: vertical.apply(y) })),
    );
    return { ...outline, contours };
  };
}
