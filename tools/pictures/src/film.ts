import { h, type ComponentType } from "preact";
import type { Key } from "#core";
import { encodeGif, type GifFrame } from "#files/images";
import { grid } from "#fonts/builtin";
import { EmulatedScreen } from "#testing";
import { Sheet, type Colour } from "./sheet.ts";

/** A stretch of the film. */
export interface Scene {
  /** Pressed at its start. */
  readonly key?: Key;
  /** How long it lasts for the viewer, in milliseconds. */
  readonly duration: number;
  /** How many times faster the app's clock runs. Default 1. */
  readonly speed?: number;
}

/** Each panel stands on `bottom`, centred on `middle`, over its label. All in pixels. */
const STAGE = [
  { panel: "hd44780", label: "HD44780 16x2", scale: 3, margin: 2, middle: 165, bottom: 79 },
  { panel: "ssd1325", label: "SSD1325 128x64, 16 grays", scale: 2, margin: 4, middle: 165, bottom: 272 },
  { panel: "us2066", label: "US2066 16x2", scale: 3, margin: 2, middle: 478, bottom: 79 },
  { panel: "sed1335", label: "SED1335 240x128", scale: 1, margin: 8, middle: 478, bottom: 272 },
  { panel: "t8000", label: "T8000 320x240, 4 grays", scale: 1, margin: 8, middle: 811, bottom: 272 },
];
const SIZE = { width: 995, height: 332 };
const PAPER: Colour = [42, 45, 52, 255];
const LABEL: Colour = [190, 196, 206, 255];
const CAPTION: Colour = [255, 200, 87, 255];

/** Milliseconds between frames: short enough for a slide, and longer in fast motion, where every frame differs. */
const FRAME = { normal: 50, fast: 160 };

/** A looping GIF of one app on the five panels, which all get the same keys at the same times. */
export async function film(App: ComponentType, scenes: readonly Scene[]): Promise<Buffer> {
  const screens = STAGE.map(({ panel }) => new EmulatedScreen(h(App, null), { panel }));
  const gif = encodeGif(framesOf(screens, scenes));
  for (const screen of screens) await screen.close();
  return gif;
}

function* framesOf(screens: readonly EmulatedScreen[], scenes: readonly Scene[]): Generator<GifFrame> {
  for (const { key, duration, speed = 1 } of scenes) {
    if (key) for (const screen of screens) screen.display.press(key);
    const delay = speed > 1 ? FRAME.fast : FRAME.normal;
    for (let at = 0; at < duration; at += delay) {
      for (const screen of screens) screen.advance(delay * speed);
      yield { image: compose(screens, speed > 1 ? "Fast forward" : key ? `Key: ${key}` : ""), delay };
    }
  }
}

function compose(screens: readonly EmulatedScreen[], caption: string): Sheet {
  const sheet = new Sheet(SIZE.width, SIZE.height).fill(PAPER);
  STAGE.forEach(({ label, scale, margin, middle, bottom }, i) => {
    const photo = Sheet.of(screens[i], scale, margin);
    sheet.paste(photo, middle - (photo.width >> 1), bottom - photo.height);
    sheet.write(label, grid, LABEL, middle, bottom + 6);
  });
  sheet.write(caption, grid, CAPTION, SIZE.width / 2, SIZE.height - 26);
  return sheet;
}
