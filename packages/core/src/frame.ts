import type { Bitmap } from "./bitmap.ts";
import type { CellGrid } from "./cells.ts";
import type { Rect } from "./rect.ts";

/** What the glass should show. A frame is never changed once made, so a backend may keep it. */
export type Frame = PixelFrame | CellFrame;

export interface PixelFrame {
  readonly kind: "pixels";
  readonly bitmap: Bitmap;
  /** What the chip draws by itself, over the bitmap and in this order. Only what `Controller.native` offers. */
  readonly native?: readonly NativeItem[];
  /** Where the painter worked. A hint: the bitmap alone decides the picture. */
  readonly damage?: readonly Rect[];
}

export interface CellFrame {
  readonly kind: "cells";
  readonly grid: CellGrid;
}

/** Text or a shape whose exact pixels only the chip knows. It lies wholly on the screen. */
export type NativeItem = NativeText | NativeLine | NativeCircle;

/** A run of 8x8 cells in the ROM font. The bitmap under it is all `background`, and no other text overlaps it. */
export interface NativeText {
  readonly kind: "text";
  readonly x: number;
  readonly y: number;
  /** One UTF-16 unit a cell, each accepted by `NativeSupport.text.has`. */
  readonly text: string;
  readonly level: number;
  readonly background: number;
}

export interface NativeLine {
  readonly kind: "line";
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  readonly level: number;
}

export interface NativeCircle {
  readonly kind: "circle";
  readonly x: number;
  readonly y: number;
  /** At most 255. */
  readonly radius: number;
  readonly filled: boolean;
  readonly level: number;
}

/** The side of a ROM font's cell, in pixels. */
export const NATIVE_CELL = 8;

/** The box outside which an item changes no pixel. */
export function nativeBounds(item: NativeItem): Rect {
  if (item.kind === "text") return { x: item.x, y: item.y, width: item.text.length * NATIVE_CELL, height: NATIVE_CELL };
  if (item.kind === "circle") {
    const side = 2 * item.radius + 1;
    return { x: item.x - item.radius, y: item.y - item.radius, width: side, height: side };
  }
  const { x0, y0, x1, y1 } = item;
  return { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0) + 1, height: Math.abs(y1 - y0) + 1 };
}
