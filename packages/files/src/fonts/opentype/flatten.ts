import type { PathCommand } from "opentype.js";
import type { Contour, Point } from "../font-file.ts";

/** How far, in pixels, a chord may lie from its curve. */
const TOLERANCE = 1 / 256;
const MAX_CHORDS = 64;

function addCubic(contour: Point[], b: Point, c: Point, d: Point): void {
  const a = contour[contour.length - 1];
  // Some pixel fonts store their straight edges as curves.
  const straight = (a.x === b.x && a.x === c.x && a.x === d.x) || (a.y === b.y && a.y === c.y && a.y === d.y);
  // Wang's bound on the error of evenly spaced chords.
  const bend = Math.max(
    Math.hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y),
    Math.hypot(b.x - 2 * c.x + d.x, b.y - 2 * c.y + d.y),
  );
  const chords = straight ? 1 : Math.min(MAX_CHORDS, Math.ceil(Math.sqrt((0.75 * bend) / TOLERANCE)));
  for (let chord = 1; chord < chords; chord++) {
    const t = chord / chords;
    const u = 1 - t;
    // Relative to the start, so that a level curve stays exactly level.
    const [wb, wc, wd] = [3 * u * u * t, 3 * u * t * t, t * t * t];
    contour.push({
      x: a.x + wb * (b.x - a.x) + wc * (c.x - a.x) + wd * (d.x - a.x),
      y: a.y + wb * (b.y - a.y) + wc * (c.y - a.y) + wd * (d.y - a.y),
    });
  }
  contour.push(d);
}

function towards(from: Point, control: Point): Point {
  return { x: from.x + ((control.x - from.x) * 2) / 3, y: from.y + ((control.y - from.y) * 2) / 3 };
}

function addQuadratic(contour: Point[], control: Point, end: Point): void {
  addCubic(contour, towards(contour[contour.length - 1], control), towards(end, control), end);
}

/** Turns a path into polygons, scaled and then moved right by `shift`. */
export function flatten(commands: readonly PathCommand[], scale: number, shift = 0): Contour[] {
  const point = (x: number, y: number) => ({ x: x * scale + shift, y: y * scale });
  const contours: Point[][] = [];
  for (const command of commands) {
    if (command.type === "Z") continue;
    const end = point(command.x, command.y);
    const contour = contours.at(-1);
    if (command.type === "M" || !contour) contours.push([end]);
    else if (command.type === "Q") addQuadratic(contour, point(command.x1, command.y1), end);
    else if (command.type === "C") addCubic(contour, point(command.x1, command.y1), point(command.x2, command.y2), end);
    else contour.push(end);
  }
  return contours.filter((contour) => contour.length > 2);
}
