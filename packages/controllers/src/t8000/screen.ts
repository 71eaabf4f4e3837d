import { isEmpty, NATIVE_CELL, nativeBounds, overlaps, type NativeItem, type NativeText, type Rect } from "#core";
import { viewOf } from "#diff/pack";
import type { Span } from "#diff/runs";
import { Canvas } from "./canvas.ts";
import { addressOf, HEIGHT, OPCODE, PIXELS_PER_BYTE, WIDTH, type View } from "./chip.ts";
import { EACH_PIXEL, Memory, partsOf } from "./memory.ts";
import type { Packets } from "./packets.ts";
import type { Prices, Stroke } from "./prices.ts";
import { planStrokes, type Effort, type Plan } from "./strokes.ts";
import type { Target } from "./target.ts";
import { staleParts } from "./text.ts";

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

const NOTHING: Plan = { strokes: [], runs: [], cost: 0, plainCost: 0 };
/** Multiplying by this gathers the four levels of a little-endian word in its top byte, the first highest. */
const GATHER = 0x40100401;

/** Puts pictures into the chip's memory, and keeps the model in step with every packet. */
export class Screen {
  readonly memory = new Memory();
  readonly #canvas = new Canvas();
  readonly #wanted = viewOf(this.#canvas.want);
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

  /** Works out a job and sends nothing. The plan holds until the next call. */
  plan({ view, target, items, rows, effort }: PaintJob): Plan {
    if (isEmpty(rows)) return NOTHING;
    const canvas = this.#canvas;
    canvas.load(this.memory, view, target, rows);
    for (const item of items) {
      if (item.kind !== "text" || !overlaps(nativeBounds(item), rows)) continue;
      for (const part of this.#staleText(view, target, item)) canvas.excuse(nativeBounds(part), part.background);
    }
    return planStrokes(canvas, this.#prices, effort, this.#packets.foreground);
  }

  /** Paints the bitmap. Where ROM text is due, memory may be left in any state. */
  paintPixels(job: PaintJob, { strokes, runs } = this.plan(job)): void {
    this.#touched = job.items.some((item) => item.kind !== "text") ? [] : undefined;
    for (const stroke of strokes) this.#stroke(job.view, stroke, job.interlaced ?? false);
    for (const run of runs) this.#write(job.view, run);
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
    const { wantCells, width, origin } = this.#canvas;
    const [first, packed, wanted, { cells }] = [start * PIXELS_PER_BYTE, this.#packed, this.#wanted, this.memory];
    const [x, y, count] = [first % width, Math.floor(first / width), end - start];
    const address = addressOf(origin, x, y) / PIXELS_PER_BYTE;
    const levels = 3 * EACH_PIXEL;
    for (let cell = 0; cell < count; cell++) {
      cells[address + cell] = wantCells[start + cell] & levels;
      packed[cell] = Math.imul(wanted.getInt32(first + PIXELS_PER_BYTE * cell, true) & levels, GATHER) >>> 24;
    }
    this.#packets.write(address, packed, count, this.#prices.write.longest);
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
