import type { ReadonlySignal } from "@preact/signals";
import type { Bitmap, Picture, Rect } from "#core";
import type { Font } from "#fonts";

/**
 * Pixels, digits of the current font (`"3ch"`), its lines (`"1lh"`), or a share of the parent (`"50%"`).
 * On a character panel a cell counts as 5x8 pixels, and lengths round down to whole cells.
 */
export type Length = number | `${number}ch` | `${number}lh` | `${number}%`;

/** From 0 (dark) to 1 (fully lit). Character panels ignore shades. */
export type Shade = number;

/** A value, or a signal that holds one. */
export type MaybeSignal<T> = T | ReadonlySignal<T>;

/** Any prop may be a signal. Its changes then reach the panel without rendering a component. */
export type Bindable<Props> = { [Name in keyof Props]: MaybeSignal<Props[Name]> };

export type Alignment = "start" | "center" | "end" | "stretch" | "baseline";

/** What a `ref` on an element receives. */
export interface ElementHandle {
  /** In pixels from the parent's corner, before the parent's scrolling, as of the last layout. */
  readonly bounds: Rect;
}

/** What every element takes. */
export interface ElementProps {
  /** Default: what the content needs, or what the parent stretches it to. */
  width?: Length;
  height?: Length;
  minWidth?: Length;
  maxWidth?: Length;
  minHeight?: Length;
  maxHeight?: Length;
  /** Its share of the room that its siblings leave, whatever its content needs. Default 0. */
  grow?: number;
  /** Its share of a shortage. Default 1 in a row when it has no `width`, and otherwise 0. */
  shrink?: number;
  /** Overrides the parent's `align`. */
  alignSelf?: Alignment;
  /** `absolute` takes it out of the flow and places it inside the parent's border. */
  position?: "flow" | "absolute";
  left?: Length;
  top?: Length;
  right?: Length;
  bottom?: Length;
  /** Takes no room and is not drawn, but keeps its state. */
  hidden?: boolean;
  /** The shade of text and drawings. Inherited; 1 at the root. */
  color?: Shade;
  /** Fills the element, hiding what lies behind. Default: none. */
  background?: Shade;
  /** Fills the element and shows it, with all inside, as a negative. */
  inverse?: boolean;
  /** Inherited; the root's suits the panel. On a character panel it only supplies letters that the ROM lacks. */
  font?: Font;
  /** Called before painting, whenever the bounds of the element, or of a box around it, have changed. */
  onLayout?: (bounds: Rect) => void;
}

export interface BoxStyle extends ElementProps {
  /** Default `column`. */
  direction?: "row" | "column";
  /** Between children. */
  gap?: Length;
  /** Places children across the direction. Default `stretch`. */
  align?: Alignment;
  /** Places children along the direction. Default `start`. */
  justify?: "start" | "center" | "end" | "between";
  padding?: Length;
  paddingX?: Length;
  paddingY?: Length;
  paddingLeft?: Length;
  paddingRight?: Length;
  paddingTop?: Length;
  paddingBottom?: Length;
  /** The border's thickness in pixels. Character panels have none. */
  border?: number;
  /** Default: `color`. */
  borderColor?: Shade;
  /** Rounds the corners of the background and border, in pixels. */
  radius?: number;
  /** Moves the children left. */
  scrollX?: Length;
  /** Moves the children up. */
  scrollY?: Length;
}

/** What character panels need to know about glyphs that take a CGRAM slot. */
export interface GlyphProps {
  /** With more than eight such glyphs on a screen, the lowest give way first. Default 0. */
  priority?: number;
}

export interface TextStyle extends ElementProps, GlyphProps {
  /** Breaks long lines. Default: on, unless `ellipsis` is set without `maxLines`. */
  wrap?: boolean;
  /** Ends text that does not fit with `…`. */
  ellipsis?: boolean;
  maxLines?: number;
  /** Default `left`. */
  align?: "left" | "center" | "right";
  /** Underlines the character at this index of the first line; on a character panel, with the chip's cursor. */
  cursor?: number;
}

export interface PictureProps extends ElementProps, GlyphProps {
  /** On a character panel: a character per cell, shown in screen text and when no CGRAM slot is free. */
  alt?: string;
}

export interface ImageStyle extends PictureProps {
  src: Bitmap | Picture;
  /** Draws the lit pixels in the current `color` and leaves the dark ones clear, as an icon needs. */
  stencil?: boolean;
  /** Shows one frame of an animation. Default: plays it. */
  frame?: number;
}

export interface CanvasStyle extends PictureProps {
  /** Called again when a signal that it read changes, or the canvas's size does. */
  draw: (pen: Pen) => void;
  /** Lets the chip draw lines and circles where it can. They are cheaper, and their exact pixels are the chip's. */
  native?: boolean;
}

/** Draws on a canvas. Coordinates are pixels from its corner, and are rounded. Shades default to the current `color`. */
export interface Pen {
  readonly width: number;
  readonly height: number;
  pixel(x: number, y: number, shade?: Shade): void;
  /** Includes both ends. */
  line(x0: number, y0: number, x1: number, y1: number, shade?: Shade): void;
  rect(x: number, y: number, width: number, height: number, shade?: Shade): void;
  fillRect(x: number, y: number, width: number, height: number, shade?: Shade): void;
  circle(x: number, y: number, radius: number, shade?: Shade): void;
  fillCircle(x: number, y: number, radius: number, shade?: Shade): void;
}
