/**
 * A film for backends about which nothing is known: it gives a planner a reason for each kind of shortcut.
 * Every scene ends on the same picture, where whatever went wrong on the way is left standing.
 */
import { CELL_HEIGHT, CELL_WIDTH, CellGrid, type Cell, type Frame, type Surface } from "#core";
import { cell as font } from "#fonts/builtin";
import { paint, type Cells, type Pixels } from "./patterns.ts";

export interface Tour {
  readonly frames: readonly Frame[];
  /** The frame that the tour keeps coming back to. */
  readonly home: Frame;
}

const PHRASE = "The quick brown fox jumps over 1234567890 lazy dogs. ";

const letterAt = (column: number, row: number) => PHRASE.at((column + 10 * row) % PHRASE.length)!;
/** From `first` down to just above 0. */
const countdown = (first: number, step = 1) => Array.from({ length: first / step }, (_, index) => first - index * step);

export function tourOf(surface: Surface): Tour {
  const [home, scenes] = surface.kind === "cells" ? cellScenes(surface) : pixelScenes(surface);
  return { home, frames: [home, ...scenes.flatMap((scene) => [...scene, home])] };
}

/** An endless page of letters, eight pixels apart. */
function ink(x: number, y: number): number {
  const glyph = font.glyph(letterAt(x >> 3, y >> 3).charCodeAt(0));
  if (!glyph) return 0;
  const [column, row] = [(x & 7) - 1 - glyph.left, (y & 7) - font.ascent + glyph.top];
  const isInside = column >= 0 && row >= 0 && column < glyph.width && row < glyph.height;
  return Number(isInside && glyph.coverage[row * glyph.width + column] > 7);
}

function pixelScenes(surface: Pixels): [Frame, Frame[][]] {
  const { width, height } = surface;
  const [split, left] = [8 * Math.floor(height / 16), 8 * Math.floor(width / 16)];
  /** Text, with a solid box, a hollow one, rules and dots in its lower right quarter. */
  const page = (x: number, y: number) => {
    if (x < left || y < split || x >= width || y >= height) return ink(x, y);
    const [across, down, third] = [x - left, y - split, (width - left) / 3];
    const inset = Math.min(across % third, third - 1 - (across % third), down, height - 1 - y) - 2;
    if (inset < 0) return 0;
    if (across < third) return 2 / 3;
    if (across < 2 * third) return Number(inset < 1 || (across % 8 === 0 && down % 8 === 0 && inset > 3));
    return Number(down % 8 === 4);
  };
  const show = (shade: (x: number, y: number) => number) => paint(surface, shade);
  const home = show(page);
  const [other, third] = [3, 7].map((row) => show((x, y) => ink(x, y + 8 * row)));
  const selected = (row: number) => show((x, y) => (y >> 3 === row ? 1 - page(x, y) : page(x, y)));
  return [
    home,
    [
      [show(() => 0), show((x, y) => (x < left || y < split ? page(x, y) : 0))],
      [...countdown(32, 8), ...countdown(6)].map((by) => show((x, y) => page(x, y + by))),
      [...countdown(24, 8), ...countdown(8)].map((by) => show((x, y) => page(x + by, y))),
      countdown(40, 8).map((by) => show((x, y) => page(x, y < 16 ? y : y + by))),
      countdown(3).map(selected),
      [other, home, other, third, other, home, other],
    ],
  ];
}

function cellScenes({ columns, rows }: Cells): [Frame, Frame[][]] {
  const show = (cellAt: (column: number, row: number) => Cell): Frame => {
    const grid = new CellGrid(columns, rows);
    grid.cells.forEach((_, index) => (grid.cells[index] = cellAt(index % columns, Math.floor(index / columns))));
    return { kind: "cells", grid };
  };
  const letter = (column: number, row: number) => ({ char: letterAt(column, row) });
  const bar = (dots: number): Cell => {
    const lit = Math.max(0, Math.min(CELL_WIDTH, dots));
    const bits = 31 - (31 >> lit);
    return { char: " ▏▍▌▊█"[lit], picture: lit > 0, rows: Array.from({ length: CELL_HEIGHT }, () => bits) };
  };
  /** Text, with a bar in the first four cells of the last row. */
  const page = (column: number, row: number, dots = 17) =>
    row === rows - 1 && column < 4 ? bar(dots - CELL_WIDTH * column) : letter(column, row);
  const home = show(page);
  const other = show((column, row) => letter(column, row + 2));
  return [
    home,
    [
      [show((column, row) => (column + row === 0 ? letter(1, 1) : { char: " " }))],
      countdown(6).map((by) => show((column, row) => page(column + by, row))),
      countdown(6).map((by) => show((column, row) => page(column + (row === 0 ? by : 0), row))),
      countdown(16, 2).map((by) => show((column, row) => page(column, row, 17 - by))),
      [other, home, other, home, other],
    ],
  ];
}
