import type { PathCommand } from "opentype.js";
import type { Contour, Point } from "../font-file.ts";

/** How far, in pixels, a chord may lie from its curve. */
const TOLERANCE = 1 / 256;
const MAX_CHORDS = 64;

function pointOnCurve(controls: readonly Point[], t: number): Point {
  if (controls.length === 1) return controls[0];
  const between = (to: Point, index: number) => {
    const from = controls[index];
    return { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t };
  };
  return pointOnCurve(controls.slice(1).map(between), t);
}

function addCurve(contour: Point[], rest: readonly Point[]): void {
  const controls = [contour.at(-1)!, ...rest];
  const bend = (c: Point, index: number) => {
    const [a, b] = [controls[index], controls[index + 1]];
    return Math.hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y);
  };
  // Wang's bound on the error of evenly spaced chords.
  const error = (rest.length * (rest.length - 1) * Math.max(...controls.slice(2).map(bend))) / 8;
  const chords = Math.min(MAX_CHORDS, Math.ceil(Math.sqrt(error / TOLERANCE)));
  for (let chord = 1; chord < chords; chord++) contour.push(pointOnCurve(controls, chord / chords));
  contour.push(rest.at(-1)!);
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
    else if (command.type === "Q") addCurve(contour, [point(command.x1, command.y1), end]);
    else if (command.type === "C")
      addCurve(contour, [point(command.x1, command.y1), point(command.x2, command.y2), end]);
    else contour.push(end);
  }
  return contours.filter((contour) => contour.length > 2);
}
