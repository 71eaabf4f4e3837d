import { expect } from "vitest";
import { Bitmap, countBytes, createBackend, withSettings, type PlanOptions } from "#core";
import { findPanel } from "#controllers";
import { createEmulator } from "#emulator";
import { glassMismatch } from "../../testing/src/glass-check.ts";
import { frameOf } from "./scenes.ts";

export const SIZE = { width: 240, height: 128, depth: 1 } as const;

interface RigOptions extends PlanOptions {
  panel?: Parameters<typeof findPanel>[0];
  /** What the module really has, whatever the backend was told. */
  ram?: number;
  seed?: number;
}

/** A started backend, wired to a strict emulator. */
export function rig({ panel = "sed1335", ram, seed, ...options }: RigOptions = {}) {
  const known = findPanel(panel);
  const backend = createBackend(known, { cost: "bytes", ...options });
  const emulator = createEmulator(ram ? withSettings(known, { ram }) : known, { seed, stretch: options.stretch });
  emulator.feed(backend.start());
  const mismatch = (picture) => glassMismatch(picture instanceof Bitmap ? frameOf(picture) : picture, emulator.glass());
  /** Draws, checks the glass, and returns the bytes sent. */
  function show(picture): number {
    const commands = backend.draw(picture instanceof Bitmap ? frameOf(picture) : picture);
    emulator.feed(commands);
    emulator.endFrame();
    expect(mismatch(picture)).toBeUndefined();
    return countBytes(commands);
  }
  return { backend, emulator, show, mismatch };
}

/** The part of a larger picture that starts at a point. */
export function crop(world: Bitmap, left: number, top: number, { width, height } = SIZE): Bitmap {
  const bitmap = new Bitmap(width, height, 1);
  for (let y = 0; y < height; y++) {
    const from = (top + y) * world.width + left;
    bitmap.pixels.set(world.pixels.subarray(from, from + width), y * width);
  }
  return bitmap;
}

/** Each stretch of changed 8x8 tiles in a row, sent as eight lines that each take CSRW, an address and MWRITE. */
export function changedTilesBytes(before: Bitmap, after: Bitmap): number {
  const cells = differingCells(before, after);
  const stretches = [...cells].filter((cell) => cell % (after.width / 8) === 0 || !cells.has(cell - 1));
  return 8 * (cells.size + 4 * stretches.length);
}

export function differingCells({ pixels, width }: Bitmap, other: Bitmap): Set<number> {
  const cells = new Set<number>();
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at] !== other.pixels[at]) cells.add(Math.floor(at / width / 8) * (width / 8) + ((at % width) >> 3));
  }
  return cells;
}
