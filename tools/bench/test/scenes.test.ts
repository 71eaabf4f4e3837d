import { expect, test } from "vitest";
import { findPanel } from "#controllers";
import { bytesSent } from "../src/clips/bytes.ts";
import { PANELS } from "../src/clips/clip.ts";
import { fullFrameTime } from "../src/clips/full-frame.ts";
import { scenes } from "../src/clips/scenes.ts";
import { STEPS } from "../src/scenes/index.tsx";

const isSame = (a, b) =>
  a.kind === "cells" ? JSON.stringify(a.grid.cells) === JSON.stringify(b.grid.cells) : a.bitmap.equals(b.bitmap);

test.each(PANELS)("ten scenes change the picture at every step on %s", (panel) => {
  const clips = scenes.clips(findPanel(panel));
  expect(clips).toHaveLength(10);
  for (const { name, frames } of clips) {
    expect(frames, name).toHaveLength(1 + STEPS);
    expect(
      frames.slice(1).findIndex((frame, at) => isSame(frame, frames[at])),
      name,
    ).toBe(-1);
  }
});

test("bytes are counted from the second frame on", () => {
  const panel = findPanel("hd44780");
  const { frames } = scenes.clips(panel).find(({ name }) => name === "clock");
  expect(bytesSent(panel, "safe", { name: "still", frames: [frames[0], frames[0]] })).toBe(0);
  expect(bytesSent(panel, "safe", { name: "tick", frames: frames.slice(0, 2) })).toBe(2);
});

test("bytes that do not give the picture are refused", () => {
  const panel = findPanel("ssd1306");
  const createBackend = (setup) => {
    const backend = panel.controller.createBackend(setup);
    return { start: () => backend.start(), draw: () => [] };
  };
  const idle = { ...panel, controller: { ...panel.controller, createBackend } };
  expect(() => bytesSent(idle, "safe", scenes.clips(panel)[0])).toThrow("cursor on ssd1306 with safe, frame 0: pixel");
});

test.each([
  ["us2066", 32 * 0.048],
  ["ssd1325", 4096 * 0.002],
  ["sed1335", 3840 * 0.004],
  ["t8000", 19200 * (0.004 + 0.0035)],
])("a full frame on %s takes about what its bytes take", (panel, milliseconds) => {
  const ratio = fullFrameTime(findPanel(panel), "safe") / milliseconds;
  expect(ratio).toBeGreaterThan(0.9);
  expect(ratio).toBeLessThan(1.1);
});
