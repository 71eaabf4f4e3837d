import { intersect, isEmpty, type Rect } from "#core";
import { baselineOf, type TextLine } from "#fonts";
import { HostElement } from "../host/nodes.ts";
import type { Stage } from "../host/stage.ts";
import type { CanvasStyle, ImageStyle, TextStyle } from "../props.ts";
import { record, type Shape } from "./drawing.ts";
import { inkFor, type Ink } from "./ink.ts";

/** One line of a text, ready to draw. */
export interface TextRun {
  readonly line: TextLine;
  readonly x: number;
  readonly baseline: number;
  /** The index of the character to underline. */
  readonly cursor: number | undefined;
  readonly priority: number | undefined;
}

/** Receives a tree's contents from back to front, in layout units from the screen's corner. */
export interface Painter {
  /** Nothing may be drawn outside it. */
  clip: Rect;
  background(rect: Rect, radius: number, ink: Ink): void;
  border(rect: Rect, radius: number, thickness: number, ink: Ink): void;
  text(run: TextRun, ink: Ink): void;
  image(rect: Rect, style: ImageStyle, ink: Ink): void;
  canvas(rect: Rect, shapes: readonly Shape[], style: CanvasStyle, ink: Ink): void;
}

/** Paints all that lies in one area of the screen. */
export function paintTree(stage: Stage, painter: Painter, area: Rect): void {
  const { metrics } = stage;

  function paint(element: HostElement, rect: Rect, outerClip: Rect, outerInk: Ink): void {
    const clip = intersect(rect, outerClip);
    if (isEmpty(clip)) return;
    const { values } = element;
    const ink = inkFor(values, outerInk);
    painter.clip = clip;
    if (values.background !== undefined || values.inverse)
      painter.background(rect, element.is("box") ? (element.values.radius ?? 0) : 0, ink);
    if (element.is("box")) paintBox(element, rect, clip, ink);
    else if (element.is("text")) paintLines(element.layout.lines, element.values, rect, ink);
    else if (element.is("image")) painter.image(rect, element.values, ink);
    else if (element.is("canvas")) painter.canvas(rect, shapesOf(element), element.values, ink);
  }

  function paintBox(box: HostElement<"box">, rect: Rect, outerClip: Rect, ink: Ink): void {
    const border = metrics.borderOf(box);
    if (border > 0)
      painter.border(rect, box.values.radius ?? 0, border, inkFor({ color: box.values.borderColor }, ink));
    const inside = {
      x: rect.x + border,
      y: rect.y + border,
      width: rect.width - 2 * border,
      height: rect.height - 2 * border,
    };
    const clip = intersect(inside, outerClip);
    const left = rect.x - metrics.scrollOf(box, "width");
    const top = rect.y - metrics.scrollOf(box, "height");
    for (let child = box.firstChild; child; child = child.nextSibling) {
      if (!(child instanceof HostElement) || !child.layout.isPlaced) continue;
      const { x, y, width, height } = child.layout.box;
      if (top + y < clip.y + clip.height && top + y + height > clip.y)
        paint(child, { x: left + x, y: top + y, width, height }, clip, ink);
    }
  }

  function paintLines(lines: readonly TextLine[], { align, cursor, priority }: TextStyle, rect: Rect, ink: Ink): void {
    const { lineHeight, ascent, descent } = metrics.isCells ? { lineHeight: 1, ascent: 1, descent: 0 } : ink.font;
    const { y: top, height } = painter.clip;
    let baseline = rect.y + (metrics.isCells ? 1 : baselineOf(ink.font));
    for (let i = 0; i < lines.length && baseline - ascent < top + height; i++, baseline += lineHeight) {
      // One row more than the descent, for the cursor under a font that has none.
      if (baseline + descent + 1 <= top) continue;
      const spare = Math.max(0, rect.width - lines[i].width);
      const x = rect.x + (align === "right" ? spare : align === "center" ? spare >> 1 : 0);
      painter.text({ line: lines[i], x, baseline, cursor: i === 0 ? cursor : undefined, priority }, ink);
    }
  }

  function shapesOf(canvas: HostElement<"canvas">): readonly Shape[] {
    const { width, height } = canvas.bounds;
    canvas.drawing ??= record(canvas.values.draw, width, height, () => {
      canvas.forgetDrawing();
      stage.repaint(canvas);
    });
    return canvas.drawing.shapes;
  }

  const ink = { color: 1, background: 0, isInverted: false, font: metrics.rootFont };
  painter.clip = area;
  painter.background(area, 0, ink);
  paintBox(stage.root, metrics.screen, area, ink);
}
