import type { Bitmap, Depth } from "./bitmap.ts";

/** A still or animated image that can show itself at any depth. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** How long each frame stays, in milliseconds. A still image has one entry. */
  readonly delays: readonly number[];
  /** One frame in a panel's levels. Where `mask` is 0, what lies behind shows through. */
  frame(index: number, depth: Depth): { readonly bitmap: Bitmap; readonly mask?: Bitmap };
}
