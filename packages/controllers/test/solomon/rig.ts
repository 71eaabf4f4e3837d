import { expect } from "vitest";
import { findPanel } from "#controllers";
import { Bitmap, busNamed, createBackend } from "#core";
import { createEmulator } from "#emulator";
import { glassMismatch } from "../../../testing/src/glass-check.ts";
import { frameOf } from "../scenes.ts";

export const PANELS = ["ssd1325", "ssd1306", "ssd1306-128x32", "sh1106", "ssd1327", "ssd1322"];

export const hexOf = (bytes) => Buffer.from(bytes).toString("hex");

/** Commands as text: command bytes in hex, data in brackets, and waits in microseconds. */
export function spell(commands) {
  const word = ({ kind, bytes, micros }) =>
    ({ command: () => hexOf(bytes), data: () => `[${hexOf(bytes)}]`, wait: () => `${micros}us`, reset: () => "reset" })[
      kind
    ]();
  return commands.map(word).join(" ");
}

/** A backend wired to its strict emulator. */
export function rig(name, { bus: busName, seed = 1, onViolation, ...options } = {}) {
  const panel = findPanel(name);
  const bus = busNamed(busName ?? panel.bus);
  const backend = createBackend(panel, { ...options, bus });
  const emulator = createEmulator(panel, { bus, seed, stretch: options.stretch, onViolation });
  const send = (commands) => {
    emulator.feed(commands);
    emulator.endFrame();
    return commands;
  };
  const expectGlass = (bitmap, why) => expect(glassMismatch(frameOf(bitmap), emulator.glass()), why).toBeUndefined();
  const show = (bitmap, why) => {
    const commands = send(backend.draw(frameOf(bitmap)));
    expectGlass(bitmap, why);
    return commands;
  };
  /** Sends commands a byte at a time, and returns each different picture that the glass showed meanwhile. */
  const watch = (commands) => {
    const seen = [emulator.glass().bitmap];
    for (const event of commands) {
      const parts =
        event.kind === "command"
          ? Array.from(event.bytes, (byte) => ({ ...event, bytes: Uint8Array.of(byte) }))
          : [event];
      for (const part of parts) {
        emulator.feed([part]);
        if (!emulator.glass().bitmap.equals(seen.at(-1))) seen.push(emulator.glass().bitmap);
      }
    }
    return seen.slice(1);
  };
  const { surface } = panel;
  const blank = () => new Bitmap(surface.width, surface.height, surface.depth);
  return { surface, bus, backend, emulator, startUp: send(backend.start()), send, show, expectGlass, watch, blank };
}

/** A copy of a picture with some rectangles filled, each given as x, y, width, height and level. */
export function painted(bitmap, ...rects) {
  const copy = bitmap.clone();
  for (const [x, y, width, height, level = bitmap.maxLevel] of rects) copy.fill({ x, y, width, height }, level);
  return copy;
}
