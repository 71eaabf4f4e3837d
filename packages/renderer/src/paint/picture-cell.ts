import { CELL_HEIGHT, CELL_WIDTH, type Cell } from "#core";

const FULL_ROW = (1 << CELL_WIDTH) - 1;
/** Indexed by how many columns, or rows, are lit. */
const LEFT_BARS = " ▏▍▋▊█";
const LOWER_BARS = " ▁▂▃▄▅▆▇█";

/** The cell for 5x8 dots, described by `alt` or else by the block character that looks most like them. */
export function pictureCell(rows: readonly number[], alt: string | undefined, priority: number | undefined): Cell {
  const dots = rows.reduce((sum, bits) => sum + countBits(bits), 0);
  const fallback =
    dots * 2 >= CELL_WIDTH * CELL_HEIGHT ? "#" : rows.slice(0, CELL_HEIGHT / 2).some(Boolean) ? "*" : "_";
  return { char: alt ?? likeness(rows), rows, picture: true, fallback, priority };
}

function likeness(rows: readonly number[]): string {
  const lit = rows.filter(Boolean);
  const isBlock = lit.every((bits) => bits === lit[0]);
  if (isBlock && lit[0] === FULL_ROW) {
    if (rows.slice(-lit.length).every(Boolean)) return LOWER_BARS[lit.length];
    if (lit.length > CELL_HEIGHT / 2) return "█";
    if (rows.slice(0, lit.length).every(Boolean)) return "▀";
  }
  const width = countBits(lit[0]);
  const isLeftBar =
    isBlock && lit.length > CELL_HEIGHT / 2 && lit[0] === ((FULL_ROW << (CELL_WIDTH - width)) & FULL_ROW);
  return isLeftBar ? LEFT_BARS[width] : "▒";
}

function countBits(bits: number): number {
  let count = 0;
  for (; bits; bits >>= 1) count += bits & 1;
  return count;
}
