import { isEmpty, NATIVE_CELL, nativeBounds, overlaps, type NativeItem, type NativeText, type Rect } from "#core";
import type { Span } from "#diff/runs";
import { Canvas } from "./canvas.ts";
import { addressOf, HEIGHT, OPCODE, PIXELS_PER_BYTE, WIDTH, type View } from "./chip.ts";
import { Memory, partsOf, type Target } from "./memory.ts";
import type { Packets } from "./packets.ts";
import type { Prices, Stroke } from "./prices.ts";
import { fillSolids } from "./solids.ts";
import { planStrokes } from "./strokes.ts";
import { staleParts } from "./text.ts";
import { planWrites, type Writes } from "./writes.ts";

/** How far to look for drawing opcodes: not at all, for large plain areas only, or everywhere. */
export type Effort = "writes" | "solids" | "strokes";

export interface PaintJob {
  readonly view: View;
  readonly target: Target;
  readonly items: readonly NativeItem[];
  /** The places in `items` of the shapes that are in this view already. */
  readonly inPlace: ReadonlySet<number>;
  /** The rows in which the view differs from the target. */
  readonly rows: Rect;
  readonly effort: Effort;
  /** The view is one half of a wide page, and the chip still has the narrow pitch. */
  readonly interlaced?: boolean;
}

/** Puts pictures into the chip's memory, and keeps the model in step with every packet. */
export class Screen {
  readonly memory = new Memory();
  readonly #canvas = new Canvas();
  readonly #packed = new Uint8Array((WIDTH * HEIGHT) / PIXELS_PER_BYTE);
  readonly #packets: Packets;
  readonly #prices: Prices;
  /** What this job has drawn over, in the screen's coordinates. Kept only for a frame with shapes. */
  #touched: Rect[] | undefined;

  constructor(packets: Packets, prices: Prices) {
    this.#packets = packets;
    this.#prices = prices;
  }

  /** Fills a block of memory from a corner that is given in the chip's present pitch. */
  clear(corner: View, width: number, height: number, level: number): void {
    this.#packets.stroke(OPCODE.fillRect, { x: corner.x, y: corner.y, width, height, level, hollow: false });
    this.memory.fill(corner, { x: 0, y: 0, width, height }, level);
  }

  /** Paints the bitmap. Where ROM text is due, memory may be left in any state. */
  paintPixels({ view, target, items, rows, effort, interlaced = false }: PaintJob): void {
    this.#touched = items.some((item) => item.kind !== "text") ? [] : undefined;
    if (isEmpty(rows)) return;
    const canvas = this.#canvas;
    canvas.load(this.memory, view, target, rows);
    for (const item of items) {
      if (item.kind !== "text" || !overlaps(nativeBounds(item), rows)) continue;
      for (const part of this.#staleText(view, target, item)) canvas.excuse(nativeBounds(part), part.background);
    }
    const { strokes, writes } = this.#plan(effort);
    for (const stroke of strokes) this.#stroke(view, stroke, interlaced);
    for (const run of writes.runs) this.#write(view, run);
  }

  /** Draws the text and shapes that are new or that anything drawn before them has touched. */
  paintNative({ view, target, items, inPlace }: PaintJob): void {
    const touched = this.#touched;
    if (!touched) {
      // Texts never overlap each other, so they can go in the order that changes colour least.
      const parts = items.flatMap((item) => (item.kind === "text" ? this.#staleText(view, target, item) : []));
      parts.sort((a, b) => a.background - b.background || a.level - b.level);
      for (const part of parts) this.#text(view, target, part);
      return;
    }
    const { x, y } = view;
    items.forEach((item, index) => {
      if (item.kind === "text") {
        for (const part of this.#staleText(view, target, item, touched)) this.#text(view, target, part);
        return;
      }
      const box = nativeBounds(item);
      if (inPlace.has(index) && !touched.some((rect) => overlaps(rect, box))) return;
      touched.push(box);
      if (item.kind === "circle") this.#packets.circle({ ...item, x: item.x + x, y: item.y + y });
      else this.#packets.line({ ...item, x0: item.x0 + x, y0: item.y0 + y, x1: item.x1 + x, y1: item.y1 + y });
    });
  }

  #plan(effort: Effort): { strokes: Stroke[]; writes: Writes } {
    const [canvas, prices] = [this.#canvas, this.#prices];
    if (effort === "strokes") return planStrokes(canvas, prices, this.#packets.foreground);
    const strokes = effort === "solids" ? fillSolids(canvas, prices, true) : [];
    return { strokes, writes: planWrites(canvas, prices.write) };
  }

  #staleText(view: View, target: Target, item: NativeText, touched: readonly Rect[] = []): NativeText[] {
    const box = nativeBounds(item);
    const near = touched.filter((rect) => overlaps(rect, box));
    const isStale = (x: number, y: number) =>
      !this.memory.shows(view, target, x, y, NATIVE_CELL, NATIVE_CELL) ||
      near.some((rect) => overlaps(rect, { x, y, width: NATIVE_CELL, height: NATIVE_CELL }));
    return staleParts(item, isStale, this.#prices);
  }

  #text(view: View, target: Target, part: NativeText): void {
    this.#packets.text(view.x + part.x, view.y + part.y, part.text, part.level, part.background);
    const box = nativeBounds(part);
    for (let y = box.y; y < box.y + box.height; y++) {
      const from = y * WIDTH + box.x;
      this.memory.pixels.set(target.pixels.subarray(from, from + box.width), addressOf(view, box.x, y));
    }
    this.#touched?.push(box);
  }

  #stroke(view: View, stroke: Stroke, interlaced: boolean): void {
    const { origin } = this.#canvas;
    const placed = { ...stroke, x: origin.x + stroke.x, y: origin.y + stroke.y };
    this.#packets.stroke(this.#prices.opcodeOf(stroke), interlaced ? interlace(placed) : placed);
    for (const part of partsOf(stroke)) this.memory.fill(origin, part, stroke.level);
    this.#touched?.push({ ...stroke, x: placed.x - view.x });
  }

  #write(view: View, { start, end }: Span): void {
    const { want, width, origin } = this.#canvas;
    const [first, packed, pixels] = [start * PIXELS_PER_BYTE, this.#packed, this.memory.pixels];
    const [x, y, count] = [first % width, Math.floor(first / width), end - start];
    const address = addressOf(origin, x, y);
    for (let cell = 0, from = first, to = address; cell < count; cell++) {
      let byte = 0;
      for (let i = 0; i < PIXELS_PER_BYTE; i++) byte = (byte << 2) | (pixels[to++] = want[from++] & 3);
      packed[cell] = byte;
    }
    this.#packets.write(address / PIXELS_PER_BYTE, packed, count, this.#prices.write.longest);
    const length = count * PIXELS_PER_BYTE;
    for (let left = x, row = y; this.#touched && left + length > 0; left -= width, row++) {
      this.#touched.push({ x: left + origin.x - view.x, y: row, width: length, height: 1 });
    }
  }
}

/** The narrow pitch's name for a stroke in one half of a wide page. */
function interlace(stroke: Stroke): Stroke {
  const { x, y, height } = stroke;
  return { ...stroke, x: x % WIDTH, y: 2 * y + Math.floor(x / WIDTH), height: 2 * height - 1 };
}
