import { CELL_HEIGHT, CELL_PITCH_X, CELL_PITCH_Y, CELL_WIDTH, DotwireError, type Glass, type PanelLook } from "#core";

export interface PhotographOptions {
  /** Picture pixels from one dot to the next, a whole number from 1 to 32. Gaps show from 3 on. Default 4. */
  readonly scale?: number;
  /** The glass around the dots, in dots, from 0 to 64. Default 4. */
  readonly margin?: number;
  /** How strongly an STN panel is lit from behind, 0 to 1. Default 1. */
  readonly backlight?: number;
}

export interface Photograph {
  readonly width: number;
  readonly height: number;
  /** Four bytes a pixel, row by row, as `ImageData` takes them. */
  readonly rgba: Uint8ClampedArray<ArrayBuffer>;
}

type Colour = readonly number[];

/** The share of the dot pitch that is gap. */
const GAP = 0.12;
/** What the room's light still shows of an STN panel whose backlight is off. */
const AMBIENT = 0.3;
/** The eye sees half the light as far more than half as bright, and adapts to a small screen besides. */
const EYE_GAMMA = 1 / 3;

/** A picture of the glass as the module looks: its colours, the gaps between dots and cells, and a margin. */
export function photograph(glass: Glass, look: PanelLook, options: PhotographOptions = {}): Photograph {
  const scale = wholeNumber("scale", options.scale ?? 4, 1, 32);
  const margin = wholeNumber("margin", options.margin ?? 4, 0, 64) * scale;
  const { bitmap } = glass;
  const [width, height] = [bitmap.width * scale + 2 * margin, bitmap.height * scale + 2 * margin];
  const { backdrop, dots } = palette(glass, look, options.backlight ?? 1);
  const pixels = new Uint32Array(width * height).fill(packed(backdrop));
  const covers = coverage(scale);
  // For each row of pixels within a dot, and each level, the pixels of that row.
  const strips = covers.map((down) =>
    dots.map((dot) => covers.map((across) => packed(mix(backdrop, dot, down * across)))),
  );
  for (let y = 0; y < bitmap.height; y++) {
    if (glass.cells && y % CELL_PITCH_Y === CELL_HEIGHT) continue;
    for (let row = 0; row < scale; row++) {
      const start = (margin + y * scale + row) * width + margin;
      if (row > 0 && covers[row] === covers[row - 1]) {
        pixels.copyWithin(start, start - width, start - 2 * margin);
        continue;
      }
      for (let x = 0; x < bitmap.width; x++) {
        if (glass.cells && x % CELL_PITCH_X === CELL_WIDTH) continue;
        const strip = strips[row][bitmap.pixels[y * bitmap.width + x]];
        for (let column = 0; column < scale; column++) pixels[start + x * scale + column] = strip[column];
      }
    }
  }
  return { width, height, rgba: new Uint8ClampedArray(pixels.buffer) };
}

/** How much of each pixel along one pitch the dot covers. A gap narrower than a pixel dims that pixel. */
function coverage(scale: number): number[] {
  const dot = scale < 3 ? scale : scale * (1 - GAP);
  return Array.from({ length: scale }, (_, at) => clamp(dot - at));
}

function palette({ bitmap, brightness }: Glass, look: PanelLook, backlight: number) {
  const light = look.technology === "stn" ? AMBIENT + (1 - AMBIENT) * clamp(backlight) : 1;
  const [lit, unlit, backdrop] = [look.lit, look.unlit, look.backdrop].map((text) =>
    mix([0, 0, 0], colour(text), light),
  );
  const strength = clamp(brightness) ** EYE_GAMMA;
  const dot = (_: unknown, level: number) => mix(unlit, lit, (strength * level) / bitmap.maxLevel);
  return { backdrop, dots: Array.from({ length: bitmap.maxLevel + 1 }, dot) };
}

function colour(text: string): Colour {
  if (!/^#[\da-f]{6}$/i.test(text)) {
    throw new DotwireError(`Cannot read the panel colour ${JSON.stringify(text)}. Write it as #rrggbb.`);
  }
  return [1, 3, 5].map((at) => parseInt(text.slice(at, at + 2), 16));
}

function mix(from: Colour, to: Colour, part: number): Colour {
  return from.map((value, channel) => value + (to[channel] - value) * part);
}

/** The word whose bytes are red, green, blue and alpha on this machine. */
function packed([red, green, blue]: Colour): number {
  return new Uint32Array(Uint8ClampedArray.of(red, green, blue, 255).buffer)[0];
}

function clamp(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

function wholeNumber(name: string, value: number, lowest: number, highest: number): number {
  if (Number.isInteger(value) && value >= lowest && value <= highest) return value;
  throw new DotwireError(`A ${name} of ${value} is out of range. Use a whole number from ${lowest} to ${highest}.`);
}
