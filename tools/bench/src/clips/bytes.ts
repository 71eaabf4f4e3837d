import { countBytes, createBackend, type Panel } from "#core";
import { createEmulator } from "#emulator";
import { glassMismatch } from "#testing";
import type { Clip } from "./clip.ts";

/** The bytes that we send for all frames but the first. They count only if a strict emulator shows every frame. */
export function bytesSent(panel: Panel, features: string, { name, frames }: Clip): number {
  const backend = createBackend(panel, { features, cost: "bytes" });
  const emulator = createEmulator(panel);
  emulator.feed(backend.start());
  let bytes = 0;
  frames.forEach((frame, index) => {
    const commands = backend.draw(frame);
    emulator.feed(commands);
    const mismatch = glassMismatch(frame, emulator.glass());
    if (mismatch) throw new Error(`${name} on ${panel.name} with ${features}, frame ${index}: ${mismatch}.`);
    if (index > 0) bytes += countBytes(commands);
  });
  return bytes;
}
