import type { Depth } from "#core";
import type { Glyph } from "../font.ts";
import { FULL_INK } from "../font-data.ts";
import { type BitReader, type BitWriter, unsignedLength } from "./bits.ts";

const levelStep = (depth: Depth) => FULL_INK / ((1 << depth) - 1);

/** Stores either every level, or only the pixels that differ from the one above, whichever is shorter. */
export function writePixels(writer: BitWriter, { width, coverage }: Glyph, depth: Depth): void {
  const step = levelStep(depth);
  const levels = coverage.map((ink) => Math.round(ink / step));
  const changes: [skipped: number, level: number][] = [];
  // At 1 bit, a pixel that differs has only one level left.
  const levelBits = depth === 1 ? 0 : depth;
  let length = 0;
  for (let index = 0, next = 0; index < levels.length; index++) {
    if (levels[index] === (index < width ? 0 : levels[index - width])) continue;
    changes.push([index - next, levels[index]]);
    length += unsignedLength(index - next) + levelBits;
    next = index + 1;
  }
  const asChanges = unsignedLength(length) + length < levels.length * depth;
  writer.bits(Number(asChanges), 1);
  if (!asChanges) return levels.forEach((level) => writer.bits(level, depth));
  writer.unsigned(length);
  for (const [skipped, level] of changes) {
    writer.unsigned(skipped);
    writer.bits(level, levelBits);
  }
}

export function skipPixels(reader: BitReader, count: number, depth: Depth): void {
  const length = reader.bits(1) ? reader.unsigned() : count * depth;
  reader.position += length;
}

export function readPixels(reader: BitReader, width: number, height: number, depth: Depth): Uint8Array {
  const step = levelStep(depth);
  const coverage = new Uint8Array(width * height);
  if (!reader.bits(1)) return coverage.map(() => reader.bits(depth) * step);
  const end = reader.unsigned() + reader.position;
  const gap = () => (reader.position < end ? reader.unsigned() : Infinity);
  for (let index = 0, change = gap(); index < coverage.length; index++) {
    const above = index < width ? 0 : coverage[index - width];
    if (index < change) {
      coverage[index] = above;
      continue;
    }
    coverage[index] = depth === 1 ? FULL_INK - above : reader.bits(depth) * step;
    change = index + 1 + gap();
  }
  return coverage;
}
