import pngjs from "pngjs";
import { photograph } from "#emulator";
import { baselineOf, FULL_INK, graphemes, setLine, type Font } from "#fonts";
import type { EmulatedScreen } from "#testing";

/** Red, green, blue and alpha. */
export type Colour = readonly [number, number, number, number];

/** A colour picture, four bytes a pixel, on which photographs and captions are placed. */
export class Sheet {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;

  constructor(width: number, height: number, data: Uint8ClampedArray = new Uint8ClampedArray(4 * width * height)) {
    this.width = width;
    this.height = height;
    this.data = data;
  }

  /** The glass in the panel's colours, `scale` pixels a dot, with `margin` dots around it. */
  static of(screen: EmulatedScreen, scale: number, margin: number): Sheet {
    const { backlight } = screen.controls();
    const { width, height, rgba } = photograph(screen.glass(), screen.panel.look, { scale, margin, backlight });
    return new Sheet(width, height, rgba);
  }

  fill(colour: Colour): this {
    new Uint32Array(this.data.buffer).fill(new Uint32Array(Uint8Array.from(colour).buffer)[0]);
    return this;
  }

  /** The other sheet must lie inside this one. */
  paste({ width, height, data }: Sheet, x: number, y: number): void {
    for (let row = 0; row < height; row++)
      this.data.set(data.subarray(4 * row * width, 4 * (row + 1) * width), 4 * ((y + row) * this.width + x));
  }

  /** One line, centred on `middle`. */
  write(text: string, font: Font, colour: Colour, middle: number, top: number): void {
    const line = setLine(font, graphemes(text));
    for (const { glyph, x } of line.glyphs) {
      const corner =
        (top + baselineOf(font) - glyph.top) * this.width + Math.round(middle - line.width / 2) + x + glyph.left;
      glyph.coverage.forEach((ink, i) => {
        if (ink > FULL_INK / 2)
          this.data.set(colour, 4 * (corner + Math.floor(i / glyph.width) * this.width + (i % glyph.width)));
      });
    }
  }

  /** Dots repeat exactly, so plain matching of unfiltered rows packs them far better than the codec's defaults. */
  toPng(): Buffer {
    const png = Object.assign(new pngjs.PNG(), {
      width: this.width,
      height: this.height,
      data: Buffer.from(this.data),
    });
    return pngjs.PNG.sync.write(png, { filterType: 0, deflateStrategy: 0 });
  }
}
