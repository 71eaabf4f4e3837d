import type { BackendSetup, CommandWriter, Rect } from "#core";
import type { Plane } from "#diff/compare";
import { cutRows, type Block, type Copy, type View } from "../solomon/plan.ts";

export const RAM_ROWS = 80;
export const VISIBLE_ROWS = 64;
export const COLUMNS = 64;

/** An assumption, in microseconds: the time that a rectangle or a copy takes. */
export const BLOCK_WAIT = 200;

const DRAWING_MODE = 0x23;
const RECTANGLE = 0x24;
const COPY = 0x25;
const MODE_FILL = 0x01;
const MODE_INVERT = 0x10;

export interface BlockCosts {
  readonly cell: number;
  readonly fill: number;
  readonly copy: number;
  /** Changing between plain and inverting copies. */
  readonly mode: number;
}

export function blockCosts({ costs, stretch }: BackendSetup): BlockCosts {
  const pause = BLOCK_WAIT * stretch * costs.wait + costs.transfer;
  return { cell: costs.byte, fill: 6 * costs.byte + pause, copy: 7 * costs.byte + pause, mode: 2 * costs.byte };
}

export function moved({ x, y, width, height }: Rect, dx: number, dy: number): Rect {
  return { x: x + dx, y: y + dy, width, height };
}

/** The datasheet wants a block's corners to differ in both row and column. */
export function isLegal({ width, height }: Rect): boolean {
  return width > 1 && height > 1;
}

/** The legal parts of a block that stay clear of the view's cuts, in an order that is right for overlapping copies. */
export function legalParts(block: Block, { cuts, startLine }: View): Block[] {
  const { rect, source } = block;
  if (!source)
    return cutRows(rect, cuts)
      .filter(isLegal)
      .map((part) => ({ rect: part, byte: block.byte }));
  const [dx, dy] = [source.x - rect.x, source.y - rect.y];
  const parts = cutRows(rect, cuts)
    .flatMap((part) => cutRows(part, [RAM_ROWS - startLine - dy]))
    .filter(isLegal);
  if (dy < 0) parts.reverse();
  return parts.map((part): Copy => ({ rect: part, source: moved(part, dx, dy), invert: block.invert }));
}

/** Does to the model what the chip does to its RAM. A copy reads `from`. */
export function applyBlock({ pixels }: Plane, block: Block, from: Uint8Array = pixels): void {
  const { x, y, width, height } = block.rect;
  const upwards = block.source !== undefined && block.source.y < y;
  for (let step = 0; step < height; step++) {
    const row = upwards ? height - 1 - step : step;
    const at = (y + row) * COLUMNS + x;
    if (!block.source) pixels.fill(block.byte, at, at + width);
    else {
      const start = (block.source.y + row) * COLUMNS + block.source.x;
      const flip = block.invert ? 0xff : 0;
      if (start >= at) for (let column = 0; column < width; column++) pixels[at + column] = from[start + column] ^ flip;
      else for (let column = width - 1; column >= 0; column--) pixels[at + column] = from[start + column] ^ flip;
    }
  }
}

/** Sends blocks, and the drawing mode when it has to change. */
export class BlockWriter {
  readonly #wait: number;
  #mode: number | undefined;

  constructor({ stretch }: BackendSetup) {
    this.#wait = BLOCK_WAIT * stretch;
  }

  forget(): void {
    this.#mode = undefined;
  }

  write(out: CommandWriter, block: Block, startLine: number): void {
    const mode = !block.source ? (this.#mode ?? MODE_FILL) : block.invert ? MODE_FILL | MODE_INVERT : MODE_FILL;
    if (mode !== this.#mode) out.command(DRAWING_MODE, (this.#mode = mode));
    const { x, y, width, height } = block.source ?? block.rect;
    const top = (y + startLine) % RAM_ROWS;
    out.command(block.source ? COPY : RECTANGLE, x, top, x + width - 1, top + height - 1);
    if (block.source) out.command(block.rect.x, (block.rect.y + startLine) % RAM_ROWS);
    else out.command(block.byte);
    out.wait(this.#wait);
  }
}
