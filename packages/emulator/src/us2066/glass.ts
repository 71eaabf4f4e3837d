import { CELL_WIDTH, type Glass } from "#core";
import { cellPicture, times } from "../characters/cell-picture.ts";
import type { CharacterCore } from "../characters/character-core.ts";
import { BLANK, romNamed, type Rom } from "../rom/roms.ts";
import type { Glyph } from "../rom/stand-ins.ts";
import type { Modes } from "./modes.ts";

const ROMS = ["us2066a", "us2066b", "us2066c"] as const;
/** By OPR: the codes below this are CGRAM. */
const CUSTOM_CODES = [16, 8, 6, 0];
/** By UD2 and UD1: the line that each row shows at double height. A line that comes twice is tall. */
const TALL_LAYOUTS = [
  [0, 1, 2, 2],
  [0, 1, 1, 2],
  [0, 0, 1, 1],
  [0, 0, 1, 2],
];
const PLAIN_LAYOUT = [0, 1, 2, 3];
const UPRIGHT = 2;

interface ShownCell {
  readonly code: number;
  readonly chars: readonly string[];
  readonly dots: Glyph;
}

const UNDRIVEN: ShownCell = { code: 0x20, chars: [" "], dots: BLANK };

export function romOf(modes: Modes): Rom {
  return romNamed(ROMS[modes.rom]);
}

export function glyphOf(code: number, core: CharacterCore, modes: Modes): Glyph {
  if (code >= CUSTOM_CODES[modes.glyphSplit]) return romOf(modes).glyphs[code];
  const glyph = core.customGlyph(code & 7);
  if (!modes.glyphBlink || core.blinkPhase === 0) return glyph;
  return glyph.map((bits, row) => {
    const flags = core.cgram[(code & 7) * 8 + row];
    return flags & 0x80 ? 0 : flags & 0x40 ? bits & 15 : bits;
  });
}

export function showGlass(core: CharacterCore, modes: Modes, columns: number, rows: number): Omit<Glass, "brightness"> {
  const layout = modes.doubleHeight ? TALL_LAYOUTS[modes.heightLayout] : PLAIN_LAYOUT;
  const cells = times(rows, (row) => times(columns, (column) => cellAt(core, modes, layout[row], column)));
  const glyphs = cells.map((line, row) =>
    line.map(({ dots }) => {
      if (!core.displayOn) return BLANK;
      const half = layout[row + 1] === layout[row] ? 0 : layout[row - 1] === layout[row] ? 4 : undefined;
      const sized = half === undefined ? dots : dots.map((_, y) => dots[half + (y >> 1)]);
      return modes.reverse ? sized.map((bits) => bits ^ 31) : sized;
    }),
  );
  const bitmap = cellPicture(glyphs);
  const flips = modes.scanDirection ^ UPRIGHT;
  if (flips & 2) bitmap.pixels.reverse();
  // Reversing all pixels mirrors both ways, so the rows are turned back unless both flips are wanted.
  if (flips === 1 || flips === 2) {
    for (let y = 0; y < bitmap.height; y++) bitmap.pixels.subarray(y * bitmap.width, (y + 1) * bitmap.width).reverse();
  }
  return {
    bitmap,
    cells: {
      codes: cells.map((line) => line.map((cell) => cell.code)),
      // A mirrored letter is no letter.
      chars: times(rows * columns, (at) => (flips ? [] : cells[Math.floor(at / columns)][at % columns].chars)),
      cgram: core.cgramRows(),
    },
  };
}

/** The gaps between cells hold no dots, so a dot scroll or the wide font moves dots straight from cell to cell. */
function cellAt(core: CharacterCore, modes: Modes, line: number, column: number): ShownCell {
  if (line >= core.lines) return UNDRIVEN;
  const scrolled = !modes.shiftPerLine && (modes.scrollMask >> line) & 1;
  const firstDot = column * CELL_WIDTH + (scrolled ? modes.scrollDots : 0);
  const pitch = modes.wideFont ? CELL_WIDTH + 1 : CELL_WIDTH;
  const address = core.addressAt(line, Math.floor(firstDot / pitch));
  const code = core.ddram[address];
  const dots = dotsAt(core, modes, address);
  const cut = firstDot % pitch;
  if (cut === 0) return { code, dots, chars: code < CUSTOM_CODES[modes.glyphSplit] ? [] : romOf(modes).chars[code] };
  const next = dotsAt(core, modes, core.addressAt(line, Math.floor(firstDot / pitch) + 1));
  return { code, chars: [], dots: dots.map((bits, y) => ((bits << cut) | (next[y] >> (pitch - cut))) & 31) };
}

function dotsAt(core: CharacterCore, modes: Modes, address: number): Glyph {
  const glyph = glyphOf(core.ddram[address], core, modes);
  if (!modes.invertingCursor || address !== core.address) return core.withCursor(glyph, address);
  return core.blinkPhase === 0 ? glyph.map((bits) => bits ^ 31) : glyph;
}
