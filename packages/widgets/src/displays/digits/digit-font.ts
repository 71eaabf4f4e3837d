import type { Font, Glyph } from "#fonts";

/** Digits are lines with round ends in a box of 2 by 4 units, so that one design serves every size. */
type Point = readonly [x: number, y: number];
type Path = readonly Point[];

/** Part of an ellipse. Angles are degrees, clockwise from three o'clock. */
function arc(x: number, y: number, across: number, down: number, from: number, to: number): Point[] {
  const steps = Math.ceil(Math.abs(to - from) / 12);
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / steps) * Math.PI) / 180;
    return [x + across * Math.cos(angle), y + down * Math.sin(angle)];
  });
}

/** Straight lines through points given as x, y, x, y, ... */
function through(...numbers: number[]): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

const SIX = [arc(1, 2.8, 1, 1.2, 0, 360), [...through(0, 2.8), ...arc(1.5, 2.1, 1.5, 2.1, 180, 272)]];

const WIDE: Record<string, readonly Path[]> = {
  0: [[...arc(1, 1.15, 1, 1.15, 180, 360), ...arc(1, 2.85, 1, 1.15, 0, 180), ...through(0, 1.15)]],
  1: [through(0.3, 0.75, 1.3, 0, 1.3, 4)],
  2: [[...arc(1, 1, 1, 1, 190, 395), ...through(0, 4, 2, 4)]],
  3: [[...arc(1, 0.95, 0.92, 0.95, 200, 450), ...through(0.8, 1.9)], arc(1, 2.95, 1, 1.05, 270, 520)],
  4: [through(1, 0, 0, 3, 2, 3), through(1.6, 1.9, 1.6, 4)],
  5: [[...through(1.8, 0, 0.25, 0, 0.12, 1.9), ...arc(0.95, 2.75, 1.05, 1.25, 235, 510)]],
  6: SIX,
  7: [through(0, 0, 2, 0, 0.6, 4)],
  8: [arc(1, 0.93, 0.88, 0.93, 0, 360), arc(1, 2.93, 1, 1.07, 0, 360)],
  9: SIX.map((path) => path.map(([x, y]) => [2 - x, 4 - y])),
  "-": [through(0.3, 2, 1.7, 2)],
  "+": [through(0, 2, 2, 2), through(1, 1, 1, 3)],
  " ": [],
};

const NARROW: Record<string, readonly Path[]> = {
  ".": [through(0, 4, 0, 4)],
  ":": [through(0, 1.15, 0, 1.15), through(0, 2.85, 0, 2.85)],
};

/** Whether text is made only of what can be shown big. */
export const isAllDigits = (text: string): boolean => /^[\d.:+\- ]*$/.test(text);

function proportionsOf(height: number): { stroke: number; width: number; gap: number } {
  return {
    stroke: Math.max(2, Math.round(height / 7.5)),
    width: Math.round(height * 0.58),
    gap: Math.max(2, Math.round(height / 9)),
  };
}

/** How wide text is in the font of this height, without making the font. */
export function digitsWidth(text: string, height: number): number {
  const { stroke, width, gap } = proportionsOf(height);
  return text.split("").reduce((sum, char) => sum + gap + (char in NARROW ? stroke : width), 0);
}

/** A font of digits that are `height` pixels high, all of one width. Being a font, it keeps them in the screen's text. */
export function digitFont(height: number, isSmooth: boolean): Font {
  const glyphs = new Map<string, Glyph>();
  return {
    name: `digits ${height}`,
    ascent: height,
    descent: 0,
    lineHeight: height,
    glyph(codePoint) {
      const char = String.fromCodePoint(codePoint);
      if (isAllDigits(char) && !glyphs.has(char)) glyphs.set(char, drawGlyph(char, height, isSmooth));
      return glyphs.get(char);
    },
  };
}

function drawGlyph(char: string, height: number, isSmooth: boolean): Glyph {
  const { stroke, width: wide, gap } = proportionsOf(height);
  const width = char in NARROW ? stroke : wide;
  const radius = stroke / 2;
  const coverage = new Uint8Array(width * height);
  for (const path of NARROW[char] ?? WIDE[char]) {
    const points = path.map(([x, y]): Point => [
      radius + (x / 2) * (width - stroke),
      radius + (y / 4) * (height - stroke),
    ]);
    for (let i = 1; i < points.length; i++) {
      const [from, to] = onPixels(points[i - 1], points[i], radius);
      const [left, right] = span(from[0], to[0], radius, width);
      const [top, bottom] = span(from[1], to[1], radius, height);
      for (let y = top; y < bottom; y++) {
        for (let x = left; x < right; x++) {
          const ink = Math.min(1, radius + 0.5 - distance([x + 0.5, y + 0.5], from, to));
          coverage[y * width + x] = Math.max(coverage[y * width + x], 15 * (isSmooth ? ink : Math.round(ink)));
        }
      }
    }
  }
  return { advance: width + gap, left: gap >> 1, top: height, width, height, coverage };
}

/** Moves a level or upright stroke onto whole pixels, where its edges are sharp. */
function onPixels(from: Point, to: Point, radius: number): [Point, Point] {
  const snap = (point: Point, axis: 0 | 1) =>
    from[axis] === to[axis] ? Math.round(point[axis] - radius) + radius : point[axis];
  return [
    [snap(from, 0), snap(from, 1)],
    [snap(to, 0), snap(to, 1)],
  ];
}

function span(a: number, b: number, radius: number, limit: number): [number, number] {
  return [
    Math.max(0, Math.floor(Math.min(a, b) - radius - 1)),
    Math.min(limit, Math.ceil(Math.max(a, b) + radius + 1)),
  ];
}

function distance([x, y]: Point, [x0, y0]: Point, [x1, y1]: Point): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
}
