import { graphemes, heightOfLines, wrapText, type TextLine } from "#fonts";
import type { HostElement } from "../host/nodes.ts";
import { flowChildren, placeFlow, widthOf } from "./flex.ts";
import type { Axis, Metrics } from "./metrics.ts";

/** How elements answer their parent. Widths never depend on heights, so two questions are enough. */
export class Measurer {
  readonly metrics: Metrics;

  constructor(metrics: Metrics) {
    this.metrics = metrics;
  }

  /** How wide the content is when nothing wraps. */
  contentWidth(element: HostElement): number {
    return (element.layout.contentWidth ??= this.#width(element));
  }

  /** How high the content is at a given width. */
  contentHeight(element: HostElement, width: number): number {
    const known = element.layout.contentHeights;
    let height = known.get(width);
    if (height === undefined) known.set(width, (height = this.#height(element, width)));
    return height;
  }

  /** Asks an element again what it was asked before, and forgets the answers unless they all hold. */
  answersHold(element: HostElement): boolean {
    const { layout } = element;
    const hold =
      layout.contentHeights.size <= MAX_REMEMBERED_WIDTHS &&
      (layout.contentWidth === undefined || layout.contentWidth === this.#width(element)) &&
      [...layout.contentHeights].every(([width, height]) => height === this.#height(element, width));
    if (!hold) layout.forgetAnswers();
    return hold;
  }

  /** A text's lines in a box of the given size. */
  lines(element: HostElement<"text">, width: number, height = Infinity): TextLine[] {
    const { ellipsis = false, maxLines, wrap = !ellipsis || maxLines !== undefined } = element.values;
    const font = this.metrics.fontOf(element);
    const fitting = ellipsis ? 1 + Math.floor((height - heightOfLines(font, 1)) / font.lineHeight) : Infinity;
    element.layout.chars ??= graphemes(element.text());
    return wrapText(font, element.layout.chars, {
      width,
      wrap,
      ellipsis,
      maxLines: Math.min(maxLines ?? Infinity, fitting),
    });
  }

  #width(element: HostElement): number {
    if (element.is("text")) return this.lines(element, Infinity).reduce((most, line) => Math.max(most, line.width), 0);
    if (!element.is("box")) return this.#pictureSize(element, "width");
    const { left, right } = this.metrics.insetsOf(element);
    const widths = flowChildren(element).map((child) => widthOf(this, child));
    if (element.values.direction !== "row") return left + right + widths.reduce((a, b) => Math.max(a, b), 0);
    const gaps = this.metrics.spacing(element, element.values.gap, "width") * Math.max(0, widths.length - 1);
    return widths.reduce((a, b) => a + b, left + right + gaps);
  }

  #height(element: HostElement, width: number): number {
    if (element.is("text")) return heightOfLines(this.metrics.fontOf(element), this.lines(element, width).length);
    if (!element.is("box")) return this.#pictureSize(element, "height");
    const { left, top, right, bottom } = this.metrics.insetsOf(element);
    const boxes = placeFlow(this, element, flowChildren(element), Math.max(0, width - left - right), undefined);
    return top + bottom + boxes.reduce((lowest, box) => Math.max(lowest, box.y + box.height), 0);
  }

  #pictureSize(element: HostElement, axis: Axis): number {
    return element.is("image") ? Math.ceil(element.values.src[axis] / this.metrics.unit[axis]) : 0;
  }
}

/** Past this, asking again would cost more than letting the parent ask for what it still needs. */
const MAX_REMEMBERED_WIDTHS = 4;
