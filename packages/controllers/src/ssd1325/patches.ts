import type { Rect } from "#core";
import type { Plane } from "#diff/compare";
import type { Mask } from "#diff/mask";
import { COLUMNS, RAM_ROWS, VISIBLE_ROWS } from "./blocks.ts";

export const PATCH_WIDTH = 2;
export const PATCH_HEIGHT = 4;

/** A place below this is an address in RAM; from here on it is one in the new picture. */
export const NEW_PICTURE = RAM_ROWS * COLUMNS;

const HASH_BITS = 12;

function slotOf(upper: number, lower: number): number {
  return Math.imul(Math.imul(upper, 0x9e3779b1) ^ lower ^ (upper >>> 15), 0x85ebca6b) >>> (32 - HASH_BITS);
}

/** Finds the places that may hold a patch, the last one added first. */
export class PatchTable {
  readonly #heads = new Int16Array(1 << HASH_BITS);
  readonly #links = new Int16Array(NEW_PICTURE + VISIBLE_ROWS * COLUMNS);
  // The loaded patch, two rows a word.
  #upper = 0;
  #lower = 0;
  #lastAdded = -1;

  /** Starts afresh with the patches in some rows of RAM. */
  index(ram: Plane, top: number, bottom: number): void {
    this.#heads.fill(-1);
    this.#lastAdded = -1;
    for (let at = top * COLUMNS, end = (bottom - PATCH_HEIGHT + 1) * COLUMNS - 1; at < end; at++) {
      if (at % COLUMNS !== COLUMNS - 1 && this.load(ram, at)) this.#link(at);
    }
  }

  /** Reads the patch at an address. Returns `false` if it says too little: its top row only continues a flat area. */
  load({ view }: Plane, at: number): boolean {
    const top = view.getUint16(at, true);
    if (top === (top & 15) * 0x1111 && (at < COLUMNS || top === view.getUint16(at - COLUMNS, true))) return false;
    this.#upper = top | (view.getUint16(at + COLUMNS, true) << 16);
    this.#lower = view.getUint16(at + 2 * COLUMNS, true) | (view.getUint16(at + 3 * COLUMNS, true) << 16);
    return true;
  }

  /** Adds the loaded patch, unless its place is not past the last one added. */
  add(place: number): void {
    if (place > this.#lastAdded) this.#link((this.#lastAdded = place));
  }

  /** The first place for the loaded patch with its bytes XORed with `flip`, or -1. */
  first(flip: number): number {
    return this.#heads[flip ? slotOf(~this.#upper, ~this.#lower) : slotOf(this.#upper, this.#lower)];
  }

  next(place: number): number {
    return this.#links[place];
  }

  #link(place: number): void {
    const slot = slotOf(this.#upper, this.#lower);
    this.#links[place] = this.#heads[slot];
    this.#heads[slot] = place;
  }
}

/** A patch of the new picture, and the place where it was found. */
export interface Pairing {
  readonly wanted: Uint8Array;
  readonly at: number;
  readonly source: Uint8Array;
  readonly from: number;
  /** How many rows of `source` may be read. */
  readonly rows: number;
  readonly flip: number;
}

/** The rectangle around a patch that matches exactly and holds most `useful` cells, if the patch itself matches. */
export function growMatch(pairing: Pairing, useful: Mask): Rect | undefined {
  const { wanted, at, source, from, rows, flip } = pairing;
  const x = at % COLUMNS;
  const y = (at - x) / COLUMNS;
  const sourceY = Math.floor(from / COLUMNS);
  const end = Math.min(VISIBLE_ROWS - y, rows - sourceY);
  let left = Math.min(x, from % COLUMNS);
  let right = COLUMNS - Math.max(x, from % COLUMNS);
  let best: Rect | undefined;
  let most = 0;
  let above = 0;
  for (let row = 0; right >= PATCH_WIDTH; row++) {
    const mine = at + row * COLUMNS;
    const theirs = from + row * COLUMNS;
    let toRight = 0;
    let toLeft = 0;
    if (row < end) {
      while (toRight < right && wanted[mine + toRight] === (source[theirs + toRight] ^ flip)) toRight++;
      while (
        toRight >= PATCH_WIDTH &&
        toLeft < left &&
        wanted[mine - toLeft - 1] === (source[theirs - toLeft - 1] ^ flip)
      )
        toLeft++;
    }
    // The rectangle is about to narrow, so the rows so far are a candidate.
    if (row >= PATCH_HEIGHT && (toRight < right || toLeft < left) && (left + right) * (row + y) > most) {
      above = rowsAbove(pairing, left, right, above, Math.min(y, sourceY));
      const rect = { x: x - left, y: y - above, width: left + right, height: row + above };
      const count = useful.count(rect);
      if (count > most) [best, most] = [rect, count];
    }
    left = toLeft;
    right = toRight;
  }
  return best;
}

/** How many rows above the patch match too, given that `known` do. */
function rowsAbove(
  { wanted, at, source, from, flip }: Pairing,
  left: number,
  right: number,
  known: number,
  limit: number,
): number {
  for (let rows = known; rows < limit; rows++) {
    for (let back = -left - (rows + 1) * COLUMNS, end = back + left + right; back < end; back++) {
      if (wanted[at + back] !== (source[from + back] ^ flip)) return rows;
    }
  }
  return limit;
}
