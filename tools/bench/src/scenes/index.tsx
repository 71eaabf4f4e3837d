import { signal } from "@preact/signals";
import type { VirtualClock } from "#core";
import { ThemeProvider, type Display } from "dotwire";
import type { Surface } from "dotwire/driver";
import { CHARACTER_SCENES } from "./character.tsx";
import { GRAPHIC_SCENES } from "./graphic.tsx";
import type { Scene } from "./scene.ts";

/** How many changes a scene makes after its first frame. */
export const STEPS = 12;

export function scenesFor(surface: Surface): readonly Scene[] {
  return surface.kind === "cells" ? CHARACTER_SCENES : GRAPHIC_SCENES;
}

/** Shows a scene and makes its changes, pausing at each frame. The display's transport must be synchronous. */
export function* play(scene: Scene, display: Display, clock: VirtualClock, steps = STEPS): Generator<void> {
  const { name, App, opening = [], keys, waits = [0, 0] } = scene;
  const step = signal(0);
  // Without transitions each change is one frame. The scene `smooth` stands for them.
  display.render(
    <ThemeProvider key={name} theme={{ transition: 0 }}>
      <App step={step} />
    </ThemeProvider>,
  );
  for (const key of opening) display.press(key);
  const paint = () => void display.flush();
  paint();
  for (let done = 0; done <= steps; done++) {
    step.value = done;
    if (keys && done > 0) display.press(keys[(done - 1) % keys.length]);
    clock.advance(waits[done > 0 ? 1 : 0], paint);
    paint();
    yield;
  }
}
