import type { BackendSetup } from "#core";
import { Chip } from "../sed1335/chip.ts";
import { layoutFor, type Layout } from "../sed1335/layout.ts";
import { cellAddress, rowAddress, wholePage, type View } from "../sed1335/view.ts";
import { diamonds, halves } from "./figure.ts";
import type { ProbeGuide, Trial } from "./trial.ts";

/** What unused RAM holds: stripes as graphics, and an X as text. */
const FILLER = 0x58;

/** The left half goes into the graphics layer, and the right half into the text layer as far as the glyphs last. */
function trial(about: string, setup: BackendSetup, viewOf: (layout: Layout) => Partial<View> = () => ({})): Trial {
  const layout = layoutFor(setup);
  const { width, height, pitch, cells, glyphs, regions } = layout;
  const chip = new Chip(layout, setup);
  const view = { ...chip.view, ...viewOf(layout) };
  const frame = halves(width, height, 1, diamonds(width / 2, height, 1));
  const tileOf = (cell: number) => {
    const [left, top] = [8 * (cell % pitch) - view.shift, 8 * Math.floor(cell / pitch)];
    const tile = new Uint8Array(8);
    for (let dot = 0; dot < 64; dot++)
      tile[dot >> 3] |= frame.bitmap.get(left + (dot & 7), top + (dot >> 3)) << (7 - (dot & 7));
    return tile;
  };

  const isUsed = new Uint8Array(chip.ram.length);
  const store = (address: number, byte: number) => ([chip.ram[address], isUsed[address]] = [byte, 1]);
  chip.ram.fill(FILLER).fill(0, glyphs.start, glyphs.end);
  const free = glyphs.codes.filter((code) => code !== glyphs.blank);
  const known = new Map<string, number>();
  const codeFor = (tile: Uint8Array) => {
    // Without the ROM, tiles are not shared, so that every code is seen to work.
    const code = (glyphs.hasRom ? known.get(tile.join()) : undefined) ?? free.pop();
    if (code === undefined) return glyphs.blank;
    known.set(tile.join(), code);
    chip.ram.set(tile, glyphs.start + 8 * glyphs.codes.indexOf(code));
    return code;
  };
  // From the bottom, which is the part that a split screen takes from elsewhere.
  for (let cell = cells - 1; cell >= 0; cell--) {
    const [tile, column] = [tileOf(cell), cell % pitch];
    const code = 16 * column >= width ? codeFor(tile) : glyphs.blank;
    store(rowAddress(view, Math.floor(cell / pitch), pitch) + column, code);
    tile.forEach((byte, row) => store(cellAddress(view, cell, pitch) + row * pitch, code === glyphs.blank ? byte : 0));
  }

  chip.reset();
  chip.configure();
  chip.upload([{ start: glyphs.start, length: glyphs.end - glyphs.start, step: 1 }], glyphs.busAddress - glyphs.start);
  // The filler goes last, so that it spoils the picture if a smaller RAM answers to both addresses.
  for (const used of [1, 0]) {
    for (const { start, end } of regions) {
      for (let at = start; at < end; at++) {
        const from = at;
        while (at < end && isUsed[at] === used) at++;
        if (at > from) chip.upload([{ start: from, length: at - from, step: 1 }]);
      }
    }
  }
  chip.show(view);
  chip.light(true);
  return { about, frame, commands: chip.out.finish() };
}

function lastPages(layout: Layout): Partial<View> {
  return { ...wholePage(Math.max(...layout.textPages), layout), graphics: Math.max(...layout.graphicsPages) };
}

/** The two blocks change places within one page. */
function split({ textPages: [page], rows, pitch }: Layout): Partial<View> {
  const above = rows >> 1;
  return { upper: page + (rows - above) * pitch, lower: page - above * pitch, split: above };
}

export const sed1335Guide: ProbeGuide = {
  // The size of RAM comes first, because it decides where the 256 glyphs lie.
  trials: {
    "ram-32k": (setup) => (setup.settings.ram === 8192 ? [] : [trial("pages at the far end of RAM", setup, lastPages)]),
    "glyphs-256": (setup) => [trial("a different glyph in every cell", setup)],
    "split-screen": (setup) => [trial("two blocks of text, one above the other", setup, split)],
    hdot: (setup) => [trial("both layers moved by five pixels", setup, () => ({ shift: 5 }))],
  },
};
