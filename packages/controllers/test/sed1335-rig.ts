import { expect } from "vitest";
import { Bitmap, countBytes, createBackend, withSettings, type PixelFrame, type PlanOptions } from "#core";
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
  const mismatch = (picture: Bitmap | PixelFrame) =>
    glassMismatch(picture instanceof Bitmap ? frameOf(picture) : picture, emulator.glass());
  /** Draws, checks the glass, and returns the bytes sent. */
  function show(picture: Bitmap | PixelFrame): number {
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
