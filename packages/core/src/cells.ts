import type { Bitmap } from "./bitmap.ts";

/** The dots of one character cell. */
export const CELL_WIDTH = 5;
export const CELL_HEIGHT = 8;

/** From one cell to the next on the glass, where cells stand a dot apart. */
export const CELL_PITCH_X = CELL_WIDTH + 1;
export const CELL_PITCH_Y = CELL_HEIGHT + 1;

/** The dots that a block of cells spans on the glass, with the gaps between them. */
export function dotsOfCells(columns: number, rows: number): { width: number; height: number } {
  return { width: columns * CELL_PITCH_X - 1, height: rows * CELL_PITCH_Y - 1 };
}

/** The glyph that a picture of the glass shows in one cell: a number per row, with the leftmost dot highest. */
export function glyphAt(glass: Bitmap, column: number, row: number): number[] {
  const [left, top] = [column * CELL_PITCH_X, row * CELL_PITCH_Y];
  return Array.from({ length: CELL_HEIGHT }, (_, y) => {
    let bits = 0;
    for (let x = 0; x < CELL_WIDTH; x++) bits = (bits << 1) | (glass.get(left + x, top + y) ? 1 : 0);
    return bits;
  });
}

/** What one cell of a character panel should show. Which ROM code or CGRAM slot does it is the backend's business. */
export interface Cell {
  /** One user-perceived character. For a picture, the character that describes it in screen text. */
  readonly char: string;
  /** Eight rows, top first, bit 4 leftmost. For a letter: how to draw it if the ROM lacks it. */
  readonly rows?: readonly number[];
  /** The cell must show `rows` dot for dot, as an icon or a bar does, whatever the ROM has for `char`. */
  readonly picture?: boolean;
  /** An ASCII character to show when no slot is free and the ROM lacks `char` too. */
  readonly fallback?: string;
  /** When glyphs outnumber the slots, the lowest go first. Default 0. */
  readonly priority?: number;
}

export const BLANK_CELL: Cell = { char: " " };

/** The contents of a character panel. */
export class CellGrid {
  readonly columns: number;
  readonly rows: number;
  /** Row by row. */
  readonly cells: Cell[];
  /** Where the chip's underline cursor shows, if anywhere. */
  cursor: { readonly column: number; readonly row: number } | undefined;

  constructor(columns: number, rows: number) {
    this.columns = columns;
    this.rows = rows;
    this.cells = Array.from({ length: columns * rows }, () => BLANK_CELL);
  }

  get(column: number, row: number): Cell {
    return this.cells[row * this.columns + column];
  }

  /** Sets one cell; does nothing outside the grid. */
  set(column: number, row: number, cell: Cell): void {
    if (column >= 0 && row >= 0 && column < this.columns && row < this.rows)
      this.cells[row * this.columns + column] = cell;
  }

  clone(): CellGrid {
    const copy = new CellGrid(this.columns, this.rows);
    this.cells.forEach((cell, index) => (copy.cells[index] = cell));
    copy.cursor = this.cursor;
    return copy;
  }

  /** Each row as text. */
  lines(): string[] {
    return Array.from({ length: this.rows }, (_, row) =>
      this.cells
        .slice(row * this.columns, (row + 1) * this.columns)
        .map((cell) => cell.char)
        .join(""),
    );
  }
}
