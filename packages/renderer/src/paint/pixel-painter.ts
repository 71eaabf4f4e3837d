import { Bitmap, intersect, type Rect } from "#core";
import type { Glyph } from "#fonts";
import type { CanvasStyle, ImageStyle } from "../props.ts";
import type { Shape } from "./drawing.ts";
import { backgroundLevel, foregroundLevel, type Ink } from "./ink.ts";
import type { Painter, TextRun } from "./paint-tree.ts";
import { traceCircle, traceFrame, traceLine, type Fill } from "./shapes.ts";

const FULL_COVERAGE = 15;

/** Paints into a bitmap of any depth. */
export class PixelPainter implements Painter {
  readonly bitmap: Bitmap;
  clip: Rect;

  constructor(bitmap: Bitmap) {
    this.bitmap = bitmap;
    this.clip = bitmap.bounds;
  }

  background(rect: Rect, radius: number, ink: Ink): void {
    const level = backgroundLevel(ink, this.bitmap.maxLevel);
    if (radius > 0) traceFrame(rect, radius, Infinity, this.clip, this.#filler(level));
    else this.fill(intersect(rect, this.clip), level);
  }

  border(rect: Rect, radius: number, thickness: number, ink: Ink): void {
    traceFrame(rect, radius, thickness, this.clip, this.#filler(foregroundLevel(ink, this.bitmap.maxLevel)));
  }

  text(run: TextRun, ink: Ink): void {
    const level = foregroundLevel(ink, this.bitmap.maxLevel);
    for (const { glyph, x } of run.line.glyphs) this.glyph(glyph, run.x + x, run.baseline, level);
    const marked = run.cursor === undefined ? undefined : run.line.glyphs[run.cursor];
    if (marked)
      this.#filler(level)(
        run.x + marked.x,
        run.baseline + (ink.font.descent > 1 ? 1 : 0),
        Math.max(1, marked.glyph.advance - 1),
        1,
      );
  }

  image(rect: Rect, { src, frame = 0, stencil }: ImageStyle, ink: Ink): void {
    const { pixels, width: stride, maxLevel, depth } = this.bitmap;
    const { bitmap: source, mask } =
      src instanceof Bitmap ? { bitmap: src, mask: undefined } : src.frame(frameIndex(frame, src.delays.length), depth);
    const area = this.touch(intersect({ x: rect.x, y: rect.y, width: source.width, height: source.height }, this.clip));
    const color = foregroundLevel(ink, maxLevel);
    const flip = ink.isInverted ? maxLevel : 0;
    for (let y = area.y; y < area.y + area.height; y++) {
      for (let x = area.x; x < area.x + area.width; x++) {
        const from = (y - rect.y) * source.width + x - rect.x;
        if (mask && !mask.pixels[from]) continue;
        const light = source.pixels[from] / source.maxLevel;
        const at = y * stride + x;
        pixels[at] = stencil
          ? blend(pixels[at], color, Math.round(light * FULL_COVERAGE))
          : Math.round(light * maxLevel) ^ flip;
      }
    }
  }

  canvas(rect: Rect, shapes: readonly Shape[], _style: CanvasStyle, ink: Ink): void {
    for (const shape of shapes)
      this.shape(shape, rect.x, rect.y, foregroundLevel(ink, this.bitmap.maxLevel, shape.shade));
  }

  /** Told of every area before its pixels change. */
  protected touch(area: Rect): Rect {
    return area;
  }

  protected fill(area: Rect, level: number): void {
    this.bitmap.fill(this.touch(area), level);
  }

  protected shape(shape: Shape, left: number, top: number, level: number): void {
    const fill = this.#filler(level);
    if (shape.kind === "fill") fill(left + shape.x, top + shape.y, shape.width, shape.height);
    else if (shape.kind === "line")
      traceLine(left + shape.x0, top + shape.y0, left + shape.x1, top + shape.y1, this.clip, fill);
    else traceCircle(left + shape.x, top + shape.y, shape.radius, shape.filled, this.clip, fill);
  }

  protected glyph(glyph: Glyph, pen: number, baseline: number, level: number): void {
    const { pixels, width: stride } = this.bitmap;
    const { coverage, width, height } = glyph;
    const left = pen + glyph.left;
    const top = baseline - glyph.top;
    const area = this.touch(intersect({ x: left, y: top, width, height }, this.clip));
    for (let y = area.y; y < area.y + area.height; y++) {
      let from = (y - top) * width + area.x - left;
      for (let at = y * stride + area.x, end = at + area.width; at < end; at++, from++) {
        if (coverage[from]) pixels[at] = blend(pixels[at], level, coverage[from]);
      }
    }
  }

  #filler(level: number): Fill {
    return (x, y, width, height) => this.fill(intersect({ x, y, width, height }, this.clip), level);
  }
}

/** No mix lands on a half, so a negative's edges are the exact negative of the positive's, which planners can copy. */
function blend(behind: number, level: number, coverage: number): number {
  return coverage === FULL_COVERAGE ? level : Math.round(behind + ((level - behind) * coverage) / FULL_COVERAGE);
}

function frameIndex(frame: number, count: number): number {
  return Math.max(0, Math.floor(frame) || 0) % count;
}
