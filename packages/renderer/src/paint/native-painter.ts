import {
  contains,
  intersect,
  isEmpty,
  NATIVE_CELL,
  nativeBounds,
  overlaps,
  type Bitmap,
  type NativeItem,
  type NativeSupport,
  type NativeText,
  type Rect,
} from "#core";
import { glyphFor } from "#fonts";
import type { CanvasStyle } from "../props.ts";
import { romFont } from "../rom-font.ts";
import type { Shape } from "./drawing.ts";
import { backgroundLevel, foregroundLevel, type Ink } from "./ink.ts";
import type { TextRun } from "./paint-tree.ts";
import { PixelPainter } from "./pixel-painter.ts";

const MAX_RADIUS = 255;

/**
 * Leaves ROM text and native shapes to the chip, which draws them over the bitmap. So whatever is clipped,
 * off the chip's grid, or painted over later is drawn in pixels after all.
 */
export class NativePainter extends PixelPainter {
  /** Some element has asked for native drawing. The items are right only after painting the whole screen. */
  isAsked = false;
  readonly #support: NativeSupport;
  #items: { item: NativeItem; bounds: Rect }[] = [];

  constructor(bitmap: Bitmap, support: NativeSupport) {
    super(bitmap);
    this.#support = support;
  }

  takeItems(): NativeItem[] {
    const items = this.#items.map(({ item }) => item);
    this.#items = [];
    return items;
  }

  override text(run: TextRun, ink: Ink): void {
    const support = this.#support.text;
    if (ink.font !== romFont || !support) {
      super.text(run, ink);
      return;
    }
    this.isAsked = true;
    const y = run.baseline - romFont.ascent;
    const level = foregroundLevel(ink, this.bitmap.maxLevel);
    const background = backgroundLevel(ink, this.bitmap.maxLevel);
    const isAligned = run.x % support.alignX === 0 && y % support.alignY === 0;
    const { glyphs } = run.line;
    const isNative = (i: number) =>
      isAligned &&
      i !== run.cursor &&
      glyphs[i].char.length === 1 &&
      glyphs[i].x === i * NATIVE_CELL &&
      support.has(glyphs[i].char) &&
      contains(this.clip, { x: run.x + glyphs[i].x, y, width: NATIVE_CELL, height: NATIVE_CELL });
    for (let from = 0, to = 0; from < glyphs.length; from = to) {
      while (to < glyphs.length && isNative(to)) to++;
      if (to === from) {
        super.text(
          { ...run, line: { ...run.line, glyphs: [glyphs[to++]] }, cursor: run.cursor === from ? 0 : undefined },
          ink,
        );
        continue;
      }
      const text = glyphs
        .slice(from, to)
        .map(({ char }) => char)
        .join("");
      const item: NativeText = { kind: "text", x: run.x + glyphs[from].x, y, text, level, background };
      this.fill(nativeBounds(item), background);
      this.#add(item);
    }
  }

  override canvas(rect: Rect, shapes: readonly Shape[], style: CanvasStyle, ink: Ink): void {
    if (!style.native || !this.#support.shapes) {
      super.canvas(rect, shapes, style, ink);
      return;
    }
    this.isAsked = true;
    for (const shape of shapes) {
      const level = foregroundLevel(ink, this.bitmap.maxLevel, shape.shade);
      const item = nativeShape(shape, rect, level);
      if (item && contains(this.clip, nativeBounds(item))) this.#add(item);
      else this.shape(shape, rect.x, rect.y, level);
    }
  }

  protected override touch(area: Rect): Rect {
    while (!isEmpty(area)) {
      const index = this.#items.findLastIndex(({ bounds }) => overlaps(bounds, area));
      if (index < 0) break;
      this.#demote(index, area);
    }
    return area;
  }

  #add(item: NativeItem): void {
    if (item.kind !== "text" || item.text) this.#items.push({ item, bounds: nativeBounds(item) });
  }

  /** Draws an item in pixels; of a text, only the cells under `area`. That in turn demotes what lies under it. */
  #demote(index: number, area: Rect): void {
    const [{ item, bounds }, ...above] = this.#items.splice(index);
    const { clip } = this;
    this.clip = bounds;
    if (item.kind === "text") {
      const covered = intersect(area, bounds);
      const from = Math.floor((covered.x - item.x) / NATIVE_CELL);
      const to = Math.ceil((covered.x + covered.width - item.x) / NATIVE_CELL);
      for (let i = from; i < to; i++)
        this.glyph(glyphFor(romFont, item.text[i]), item.x + i * NATIVE_CELL, item.y + romFont.ascent, item.level);
      this.#add({ ...item, text: item.text.slice(0, from) });
      this.#add({ ...item, x: item.x + to * NATIVE_CELL, text: item.text.slice(to) });
    } else {
      this.shape({ ...item, shade: undefined }, 0, 0, item.level);
    }
    this.clip = clip;
    this.#items.push(...above);
  }
}

function nativeShape(shape: Shape, { x, y }: Rect, level: number): NativeItem | undefined {
  if (shape.kind === "line")
    return { kind: "line", x0: x + shape.x0, y0: y + shape.y0, x1: x + shape.x1, y1: y + shape.y1, level };
  if (shape.kind === "fill" || shape.radius > MAX_RADIUS) return undefined;
  return { kind: "circle", x: x + shape.x, y: y + shape.y, radius: shape.radius, filled: shape.filled, level };
}
