import type { Font } from "#fonts";
import type { ElementProps, Shade } from "../props.ts";

/** What an element inherits for painting. */
export interface Ink {
  readonly color: Shade;
  /** The shade of the nearest fill behind. */
  readonly background: Shade;
  readonly isInverted: boolean;
  readonly font: Font;
}

export function inkFor({ color, background, inverse, font }: ElementProps, outer: Ink): Ink {
  if (color === undefined && background === undefined && !inverse && !font) return outer;
  return {
    color: color ?? outer.color,
    background: background ?? outer.background,
    isInverted: outer.isInverted !== Boolean(inverse),
    font: font ?? outer.font,
  };
}

function nearestLevel(shade: Shade, maxLevel: number): number {
  return Math.round(Math.max(0, Math.min(1, shade || 0)) * maxLevel);
}

export function backgroundLevel(ink: Ink, maxLevel: number): number {
  return nearestLevel(ink.background, maxLevel) ^ (ink.isInverted ? maxLevel : 0);
}

/** A shade that differs from the background gets a level that differs too, so dim text survives on a mono panel. */
export function foregroundLevel(ink: Ink, maxLevel: number, shade: Shade = ink.color): number {
  let level = nearestLevel(shade, maxLevel);
  if (shade !== ink.background && level === nearestLevel(ink.background, maxLevel)) {
    level += level === 0 || (shade > ink.background && level < maxLevel) ? 1 : -1;
  }
  return level ^ (ink.isInverted ? maxLevel : 0);
}
