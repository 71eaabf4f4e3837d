import { CELL_HEIGHT, CELL_WIDTH, type Rect, type Surface } from "#core";
import { digitWidth, type Font, type Glyph } from "#fonts";
import type { HostElement } from "../host/nodes.ts";
import type { BoxStyle, Length } from "../props.ts";
import { parseLength } from "./length.ts";

export type Axis = "width" | "height";

export interface Insets {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Lengths beyond this are cut to it, which keeps `Infinity` and absurd values harmless. */
const MAX_LENGTH = 1 << 24;

const ONE_CELL: Glyph = { advance: 1, left: 0, top: 1, width: 1, height: 1, coverage: Uint8Array.of(15) };

/** Lets the same code wrap text in cells: every character is one unit square. */
const CELL_FONT: Font = { name: "cells", ascent: 1, descent: 0, lineHeight: 1, glyph: () => ONE_CELL };

/** Turns props into whole layout units for one surface. */
export class Metrics {
  readonly isCells: boolean;
  readonly unit: { readonly width: number; readonly height: number };
  readonly screen: Rect;
  readonly rootFont: Font;

  constructor(surface: Surface, rootFont: Font) {
    this.isCells = surface.kind === "cells";
    this.unit = this.isCells ? { width: CELL_WIDTH, height: CELL_HEIGHT } : { width: 1, height: 1 };
    const [width, height] =
      surface.kind === "cells" ? [surface.columns, surface.rows] : [surface.width, surface.height];
    this.screen = { x: 0, y: 0, width, height };
    this.rootFont = rootFont;
  }

  /** The font in which an element's text is measured. */
  fontOf(element: HostElement): Font {
    if (this.isCells) return CELL_FONT;
    for (let at: HostElement | null = element; at; at = at.parentNode) if (at.values.font) return at.values.font;
    return this.rootFont;
  }

  /** Nothing for an absent length, or for a percentage of a `whole` that is not known yet. */
  resolve(element: HostElement, length: Length | undefined, axis: Axis, whole?: number): number | undefined {
    if (length === undefined || length === null) return undefined;
    if (typeof length === "number") return wholeUnits(length / this.unit[axis]);
    const { amount, unit } = parseLength(length);
    if (unit === "%") return whole === undefined ? undefined : wholeUnits((amount * whole) / 100);
    const font = this.fontOf(element);
    if (unit === "ch") return wholeUnits((amount * digitWidth(font) * this.unit.width) / this.unit[axis]);
    return wholeUnits((amount * font.lineHeight * this.unit.height) / this.unit[axis]);
  }

  borderOf(element: HostElement): number {
    return this.isCells ? 0 : Math.max(0, wholeUnits((element.values as BoxStyle).border ?? 0));
  }

  /** Border and padding together. */
  insetsOf(element: HostElement<"box">): Insets {
    const { padding, paddingX = padding, paddingY = padding } = element.values;
    const {
      paddingLeft = paddingX,
      paddingRight = paddingX,
      paddingTop = paddingY,
      paddingBottom = paddingY,
    } = element.values;
    const border = this.borderOf(element);
    const side = (length: Length | undefined, axis: Axis) => border + this.spacing(element, length, axis);
    return {
      left: side(paddingLeft, "width"),
      top: side(paddingTop, "height"),
      right: side(paddingRight, "width"),
      bottom: side(paddingBottom, "height"),
    };
  }

  /** Padding and gaps decide a box's size, so their percentages are of the screen. */
  spacing(element: HostElement, length: Length | undefined, axis: Axis): number {
    return Math.max(0, this.resolve(element, length, axis, this.screen[axis]) ?? 0);
  }

  scrollOf(element: HostElement, axis: Axis): number {
    const { scrollX, scrollY } = element.values as BoxStyle;
    return this.resolve(element, axis === "width" ? scrollX : scrollY, axis, element.layout.box[axis]) ?? 0;
  }

  /** The least and the most that an element may measure. */
  limitsOf(element: HostElement, axis: Axis, whole?: number): { min: number; max: number } {
    const { minWidth, maxWidth, minHeight, maxHeight } = element.values;
    const min = Math.max(0, this.resolve(element, axis === "width" ? minWidth : minHeight, axis, whole) ?? 0);
    return {
      min,
      max: Math.max(min, this.resolve(element, axis === "width" ? maxWidth : maxHeight, axis, whole) ?? MAX_LENGTH),
    };
  }

  clamp(element: HostElement, axis: Axis, size: number, whole?: number): number {
    const { min, max } = this.limitsOf(element, axis, whole);
    return Math.max(min, Math.min(max, size));
  }
}

/** Rounds toward zero, forgiving the last bit of a division. NaN becomes 0. */
function wholeUnits(amount: number): number {
  return Math.max(-MAX_LENGTH, Math.min(MAX_LENGTH, amount + Math.sign(amount) * 1e-9)) | 0;
}
