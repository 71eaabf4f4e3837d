import type { OutlineFont } from "#files/fonts";
import { boundsOf } from "../raster/strands.ts";
import { type Axis, findEdges, findStems } from "./edges.ts";

/** A height that many letters share, and its pixel row. */
export interface Zone {
  readonly position: number;
  readonly target: number;
  readonly opens: boolean;
}

export function findZones(font: OutlineFont, size: number): Zone[] {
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

/** The advance that digits share in this font, as all glyphs do in a monospaced one. */
export function tabularAdvance(font: OutlineFont, size: number): number | undefined {
  const digits = font.codePoints.filter((codePoint) => codePoint === 0x30 || codePoint === 0x31);
  const [zero, one] = font.outlines(digits, size, false).map(({ advance }) => advance);
  return zero === one ? zero : undefined;
}

/** The usual thickness of a stroke across each axis, in pixels: the median of a few plain letters. */
export function usualStems(font: OutlineFont, size: number): Record<Axis, number> {
  const letters = font.codePoints.filter((codePoint) => "Hhnoe0".includes(String.fromCodePoint(codePoint)));
  const outlines = font.outlines(letters, size, false);
  const median = (axis: Axis) => {
    const stems = outlines.flatMap(({ contours }) => findStems(findEdges(contours, axis, size).slice(0, 100), size));
    return stems.map(({ low, high }) => high.position - low.position).sort((a, b) => a - b)[stems.length >> 1] ?? 0;
  };
  return { x: median("x"), y: median("y") };
}
