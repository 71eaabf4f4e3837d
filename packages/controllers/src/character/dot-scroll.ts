/**
 * Dot scroll. A line of pictures that moves by single dots changes every glyph in it, but the glyphs stay the same if
 * the chip supplies the offset within a cell. Each offset is tried for the lines that hold only pictures, and the one
 * that leaves least to load is taken. A heuristic on estimated bytes.
 */
import { CELL_WIDTH } from "#core";
import type { CharacterChip } from "./chip.ts";
import type { Screen } from "./layout.ts";
import { glyphOf, glyphsIn, isGlyph, rowsOf, SLOTS } from "./symbols.ts";

/** A screen that looks right once the lines in `mask` have moved left by `dots`. */
export interface Scrolled {
  readonly screen: Screen;
  readonly mask: number;
  readonly dots: number;
}

const GLYPH_BYTES = 8;
/** Changing the offset takes three or four bytes, and starting to scroll about ten. */
const STEP_BYTES = 4;
const START_BYTES = 10;

/** The rows of each visible cell of a line, if they are all known. */
function dotsOf({ layout, rom }: CharacterChip, screen: Screen, line: number): number[][] | undefined {
  const cells: number[][] = [];
  for (const symbol of screen.slice(line * layout.span, line * layout.span + layout.visible)) {
    const glyph = isGlyph(symbol) ? symbol : [...rom.plain].find(([, code]) => code === symbol)?.[0];
    if (glyph === undefined) return undefined;
    cells.push(rowsOf(glyph));
  }
  return cells;
}

/** The symbols of a line moved right by `dots`. What leaves it enters the hidden cell after it, or else its start. */
function movedRight({ layout, rom }: CharacterChip, cells: readonly number[][], dots: number): number[] {
  return Array.from({ length: layout.span }, (_, at) => {
    const left = cells[(at + layout.span - 1) % layout.span] as number[] | undefined;
    const own = cells[at] as number[] | undefined;
    const glyph = glyphOf(cells[0].map((_, y) => (((left?.[y] ?? 0) << CELL_WIDTH) | (own?.[y] ?? 0)) >> dots));
    return rom.plain.get(glyph) ?? glyph;
  });
}

/** The cheapest way to show `screen` after `last`, given the glyphs in CGRAM. Lines in `fixed` must not scroll. */
export function chooseScroll(
  chip: CharacterChip,
  screen: Screen,
  last: Scrolled,
  held: readonly number[],
  fixed: number,
): Scrolled {
  const { span, starts } = chip.layout;
  const missing = (symbols: Screen) => glyphsIn(symbols).filter((glyph) => !held.includes(glyph)).length;
  const lines = starts.map((_, line) => {
    const scrolling = last.dots > 0 && (last.mask >> line) & 1;
    // One new glyph, as at the end of a bar, is cheaper to load than to scroll.
    const worthwhile = scrolling || missing(screen.slice(line * span, (line + 1) * span)) > 1;
    return worthwhile && !((fixed >> line) & 1) ? dotsOf(chip, screen, line) : undefined;
  });
  const estimate = ({ screen: symbols, mask, dots }: Scrolled) =>
    GLYPH_BYTES * missing(symbols) +
    symbols.filter((symbol, spot) => symbol !== last.screen[spot]).length +
    (dots === last.dots ? 0 : STEP_BYTES) +
    (dots > 0 && mask !== last.mask ? START_BYTES - STEP_BYTES : 0);

  let best: Scrolled = { screen, mask: last.mask, dots: 0 };
  const eligible = lines.reduce((mask, cells, line) => (cells ? mask | (1 << line) : mask), 0);
  for (let mask = eligible; mask > 0; mask = (mask - 1) & eligible) {
    for (let dots = 1; dots < CELL_WIDTH; dots++) {
      const symbols = lines.flatMap((cells, line) =>
        cells && (mask >> line) & 1 ? movedRight(chip, cells, dots) : screen.slice(line * span, (line + 1) * span),
      );
      const option = { screen: symbols, mask, dots };
      const glyphs = glyphsIn(symbols);
      // A picture that is merely cheaper at an offset is no reason to rely on this feature: something must have moved.
      const moved = glyphs.some((glyph) => last.screen.includes(glyph) && !screen.includes(glyph));
      if (moved && glyphs.length <= SLOTS && estimate(option) < estimate(best)) best = option;
    }
  }
  return best;
}
