// Grid fitting for glyphs without usable instructions: CFF, variable and most web fonts. Each axis is warped on its
// own. Edges at the heights that the alphabet shares go to the same pixel row in every glyph; then each stem, longest
// first, gets a whole width and the nearest place that keeps its counters open. It is a heuristic, and does nothing
// for diagonals. Gray output gets only the shared heights, so that its weight stays true.
import type { Depth } from "#core";
import type { Outline, OutlineFont } from "#files/fonts";
import { boundsOf } from "../raster/strands.ts";
import { type Axis, type Edge, findEdges, findStems, lengthOf, type Stem } from "./edges.ts";
import { findZones, tabularAdvance, usualStems, type Zone } from "./measure.ts";
import { respace } from "./respace.ts";
import { Warp } from "./warp.ts";

/** Above this, a pixel more or less in a stem no longer shows. */
const MAX_SIZE = 40;
/** A drawing with more edges than this is no letter, and pairing them would be slow. */
const MAX_EDGES = 400;
/** As a share of the em: how far round letters overshoot the flat ones. */
const OVERSHOOT = 0.025;
/** As a share of the em: a contour that starts above this is a mark. */
const FLOATING = 0.55;
/** In pixels: the narrowest gap that is worth a pixel. */
const MIN_COUNTER = 0.35;

function placeStem(warp: Warp, { low, high }: Stem, usual: number): void {
  const drawn = high.position - low.position;
  // Strokes that are nearly alike must not round to different widths.
  const width = Math.max(1, Math.round((Math.abs(drawn - usual) <= 0.2 * usual ? usual : drawn) - 0.1));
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

function fitAxis(outline: Outline, axis: Axis, size: number, zones: readonly Zone[], usualStem?: number): Warp {
  const warp = new Warp(0.02 * size);
  const edges = findEdges(outline.contours, axis, size);
  if (edges.length > MAX_EDGES) return warp;
  const zoneOf = (edge: Edge) =>
    zones.find(({ position, opens }) => opens === edge.opens && Math.abs(position - edge.position) <= OVERSHOOT * size);
  // Dots and accents float above the letter, wherever that leaves a gap.
  const body = outline.contours.filter((contour) => boundsOf([contour]).bottom < FLOATING * size);
  for (const edge of zones.length > 0 ? findEdges(body, axis, size, outline.contours) : []) {
    const zone = zoneOf(edge);
    if (zone) warp.anchor(edge.position, zone.target);
  }
  if (usualStem === undefined) return warp;
  const stems = findStems(edges, size);
  const isHeld = ({ low, high }: Stem) => (warp.settled(low.position) ?? warp.settled(high.position)) !== undefined;
  for (const stem of [...stems.filter(isHeld), ...stems.filter((each) => !isHeld(each))])
    placeStem(warp, stem, usualStem);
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
  const stems = depth === 1 ? usualStems(font, size) : undefined;
  const tabular = tabularAdvance(font, size);
  return (outline) => {
    if (outline.hinted) return outline;
    const vertical = fitAxis(outline, "y", size, zones, stems?.y);
    const horizontal = stems ? fitAxis(outline, "x", size, [], stems.x) : new Warp(0);
    const contours = outline.contours.map((points) =>
      points.map(({ x, y }) => ({ x: horizontal.apply(x), y: vertical.apply(y) })),
    );
    const fitted = { ...outline, contours };
    // Ideographs and most icons are one em wide, and line up in columns as digits do.
    const keepAdvance = outline.advance === tabular || Math.abs(outline.advance - size) < 1e-6;
    return depth === 1 ? respace(outline, fitted, keepAdvance) : fitted;
  };
}
