/**
 * What the text layer would best hold, given how the picture is likely to go on changing. An aim only bends the choice
 * between the layers. Bars are the lines that are mostly lit: titles, highlights and rules.
 */
import type { Layout } from "./layout.ts";
import { moveRight, type Target } from "./tiles.ts";

export interface Aim {
  /** Half a tile, by its index in `Tiles`. */
  readonly half: (at: number) => number;
  /** How much it counts, against a byte sent now, when a row of a cell's glyph misses the aim. */
  readonly pull: number;
}

/** Where the bars of a cell's row are, for half a tile. */
function barIndex(at: number, pitch: number): number {
  return 2 * (((at >> 1) / pitch) | 0) + (at & 1);
}

/** Letters as tiles over bars in the graphics layer: changing or scrolling text then costs a byte a cell. */
export function inkInText(target: Target, shift: number, { pitch }: Layout): Aim["half"] {
  const [tiles, bars] = [target.tiles(shift), target.bars()];
  return (at) => tiles[at] ^ bars[barIndex(at, pitch)];
}

/** Bars as tiles over letters in the graphics layer: moving a highlight then costs a byte a cell. */
export function barsInText(target: Target, { pitch }: Layout): Aim["half"] {
  const bars = target.bars();
  return (at) => bars[barIndex(at, pitch)];
}

/** The share of the changed cells that only gained or lost a bar, as when a highlight moves. */
export function shareInverted(before: Target, target: Target, changed: readonly number[], { pitch }: Layout): number {
  const [old, tiles, oldBars, bars] = [before.tiles(0), target.tiles(0), before.bars(), target.bars()];
  const inverted = (at: number) => (old[at] ^ tiles[at]) === (oldBars[barIndex(at, pitch)] ^ bars[barIndex(at, pitch)]);
  return changed.filter((cell) => inverted(2 * cell) && inverted(2 * cell + 1)).length / changed.length;
}

/** Whatever stands still while the graphics layer scrolls: unchanged cells, and bars that have stayed. */
export function stillInText(before: Target, target: Target, shift: number, layout: Layout): Aim["half"] {
  const [old, tiles, oldBars, bars] = [before.tiles(0), target.tiles(0), before.bars(), target.bars()];
  const still = new Int32Array(tiles.length);
  for (let at = 0; at < still.length; at++) {
    const bar = barIndex(at, layout.pitch);
    still[at] = old[at] === tiles[at] && old[at ^ 1] === tiles[at ^ 1] ? tiles[at] : oldBars[bar] & bars[bar];
  }
  const aim = shift === 0 ? still : moveRight(still, shift, layout);
  return (at) => aim[at];
}
