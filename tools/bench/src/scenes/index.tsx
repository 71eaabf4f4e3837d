import type { Signal } from "@preact/signals";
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

/** Shows a scene and makes its changes, pausing after each so that the caller can have it painted. */
export function* play(scene: Scene, display: Display, step: Signal<number>): Generator<void> {
  const { name, App, opening = [], keys } = scene;
  // Without transitions each change is one frame. The scene `smooth` stands for them.
  display.render(
    <ThemeProvider key={name} theme={{ transition: 0 }}>
      <App step={step} />
    </ThemeProvider>,
  );
  for (const key of opening) display.press(key);
  yield;
  for (let done = 0; done < STEPS; done++) {
    step.value++;
    if (keys) display.press(keys[done % keys.length]);
    yield;
  }
}
