import type { Rect } from "#core";
import { PIXELS_PER_BYTE } from "./chip.ts";
import { ANY_MARK, EACH_PIXEL } from "./memory.ts";

/** An area with more than this share of detailed cells is a photograph. */
const PHOTO_SHARE = 0.6;
/** Odd, so that samples do not keep to one line of every row of text. */
export const SPARSE_STEP = 13;

/** A cell that repeats the one above it, or a plain one beside it, is taken to be part of a stroke. */
export function isDetail(cells: Int32Array, at: number, stride: number): boolean {
  const cell = cells[at];
  return cell !== cells[at - stride] && (cell !== cells[at - 1] || cell !== (cell & 3) * EACH_PIXEL);
}

/**
 * Whether a box has so much detail that searching it for strokes would take longer than it saves. `width` is the
 * picture's.
 */
export function isPhoto(cells: Int32Array, width: number, box: Rect): boolean {
  const stride = width / PIXELS_PER_BYTE;
  const [left, across] = [Math.floor(box.x / PIXELS_PER_BYTE), Math.floor(box.width / PIXELS_PER_BYTE)];
  let [detailed, seen] = [0, 0];
  for (let y = box.y + 1; y < box.y + box.height; y += SPARSE_STEP, seen += across) {
    for (let at = y * stride + left, end = at + across; at < end; at++) {
      if (isDetail(cells, at, stride) && !(cells[at] & ANY_MARK)) detailed++;
    }
  }
  return detailed > PHOTO_SHARE * seen;
}
