import {
  Bitmap,
  busNamed,
  createBackend,
  nativeBounds,
  withSettings,
  type Commands,
  type NativeItem,
  type PanelSettings,
  type PixelFrame,
  type PlanOptions,
} from "#core";
import { createEmulator } from "#emulator";
import { glassMismatch } from "../../testing/src/glass-check.ts";
import { t8000Panels } from "../src/t8000/panels.ts";

export const [t8000] = t8000Panels;
export const SIZE = { width: 320, height: 240, depth: 2 } as const;
export const FEATURES = t8000.controller.features.map(({ name }) => name);

export function blank(level = 0): Bitmap {
  const bitmap = new Bitmap(SIZE.width, SIZE.height, SIZE.depth);
  bitmap.pixels.fill(level);
  return bitmap;
}

interface RigOptions extends PlanOptions {
  bus?: string;
  seed?: number;
  settings?: PanelSettings;
}

/** A started backend and a strict emulator with garbage in its memory. */
export function rig(options: RigOptions = {}) {
  const panel = withSettings(t8000, options.settings);
  const bus = busNamed(options.bus ?? panel.bus);
  const backend = createBackend(panel, { ...options, bus });
  const chip = createEmulator(panel, { bus, seed: options.seed, stretch: options.stretch });
  const send = (commands: Commands) => {
    chip.feed(commands);
    chip.endFrame();
    return commands;
  };
  send(backend.start());
  /** Draws, and throws unless the glass then shows the frame. */
  const show = (bitmap: Bitmap, native?: readonly NativeItem[]) => {
    const frame: PixelFrame = { kind: "pixels", bitmap, native };
    const commands = send(backend.draw(frame));
    const mismatch = glassMismatch(frame, chip.glass());
    if (mismatch) throw new Error(mismatch);
    return commands;
  };
  return { backend, chip, send, show };
}

export function packetsOf(commands: Commands): number[][] {
  return commands.flatMap((event) => (event.kind === "data" ? [[...event.bytes]] : []));
}

export function hexOf(commands: Commands): string[] {
  return packetsOf(commands).map((bytes) => bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(" "));
}

/** Every picture that the glass shows between two packets. */
export function* picturesDuring(chip: ReturnType<typeof rig>["chip"], commands: Commands): Generator<Bitmap> {
  for (const event of commands) {
    chip.feed([event]);
    if (event.kind === "command") yield chip.glass().bitmap;
  }
}

/** The glass after drawing the items in order with packets written out here, so that their own pixels count too. */
export function paintedDirectly(bitmap: Bitmap, native: readonly NativeItem[]): Bitmap {
  const { chip, show } = rig({ features: "none" });
  show(bitmap);
  const words = (...values: number[]) => values.flatMap((value) => [value & 0xff, value >> 8]);
  const packet = (...bytes: number[]) =>
    chip.feed([
      { kind: "data", bytes: Uint8Array.from(bytes) },
      { kind: "command", bytes: Uint8Array.of(1) },
      { kind: "wait", micros: 20_000 },
    ]);
  for (const item of native) {
    packet(0x20, item.level, 0);
    if (item.kind === "line") packet(0x24, ...words(item.x0, item.y0, item.x1, item.y1));
    else if (item.kind === "circle") packet(item.filled ? 0x29 : 0x28, ...words(item.x, item.y), item.radius);
    else {
      packet(0x15, item.background, 0);
      packet(0x12, ...words(item.x, item.y));
      packet(0x17, item.text.length, ...Buffer.from(item.text));
    }
  }
  return chip.glass().bitmap;
}

/** A copy with the background that each text needs under it. */
export function underlay(bitmap: Bitmap, native: readonly NativeItem[]): Bitmap {
  const copy = bitmap.clone();
  for (const item of native) if (item.kind === "text") copy.fill(nativeBounds(item), item.background);
  return copy;
}

/** The screen-sized part of a larger picture that repeats in both directions. */
export function crop(world: Bitmap, left: number, top: number): Bitmap {
  const bitmap = blank();
  const wrap = (value: number, size: number) => ((value % size) + size) % size;
  for (let y = 0; y < SIZE.height; y++) {
    const row = wrap(top + y, world.height) * world.width;
    for (let x = 0; x < SIZE.width; x++)
      bitmap.pixels[y * SIZE.width + x] = world.pixels[row + wrap(left + x, world.width)];
  }
  return bitmap;
}

/** Counted from the manual, end-of-command writes included: runs of changed bytes, bridging gaps of up to 8. */
export function changedRunsBytes(before: Bitmap, after: Bitmap): number {
  const runs: [number, number][] = [];
  after.pixels.forEach((level, pixel) => {
    if (level === before.pixels[pixel]) return;
    const [last, byte] = [runs.at(-1), pixel >> 2];
    if (last && byte - last[1] <= 8) last[1] = byte + 1;
    else runs.push([byte, byte + 1]);
  });
  return runs.reduce((sum, [start, end]) => sum + 5 + 3 * Math.ceil((end - start) / 62) + end - start, 0);
}
