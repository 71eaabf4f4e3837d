import { DotwireError, type Surface } from "#core";

/** How a chip's DDRAM is divided into lines, and where the glass's cells lie on them. */
export interface Layout {
  /** The DDRAM address at which each line starts. */
  readonly starts: readonly number[];
  /** Cells in a line, hidden ones included. A shifted line wraps onto itself. */
  readonly length: number;
  /** Cells of each line that the glass shows. */
  readonly visible: number;
  /** Entries a line in a `Screen`: the visible cells, and the next one if there is one, which dot scroll exposes. */
  readonly span: number;
  /** For each cell of a `CellGrid`, its index in a `Screen`. */
  readonly spots: readonly number[];
}

/** What each line should show, `Layout.span` entries a line: a character code, a glyph's symbol, or `ANY`. */
export type Screen = readonly number[];

/** A spot of a `Screen` that nobody sees. */
export const ANY = -1;

/** Lays rows on the lines in turn, so that two lines carry four rows; a single row is cut in as many parts as lines. */
export function layOut(columns: number, rows: number, starts: readonly number[], length: number): Layout {
  const lines = starts.length;
  const visible = (columns * rows) / lines;
  if (!Number.isInteger(visible) || visible < 1 || visible > length || (rows > 1 && rows % lines !== 0)) {
    throw new DotwireError(
      `A glass of ${columns}x${rows} cells does not fit ${lines} line(s) of ${length} cells. Check the panel's size.`,
    );
  }
  const span = Math.min(visible + 1, length);
  const spots = Array.from({ length: columns * rows }, (_, cell) => {
    if (rows === 1) return Math.floor(cell / visible) * span + (cell % visible);
    const row = Math.floor(cell / columns);
    return (row % lines) * span + Math.floor(row / lines) * columns + (cell % columns);
  });
  return { starts, length, visible, span, spots };
}

export function cellsOf(surface: Surface): { columns: number; rows: number } {
  if (surface.kind === "cells") return surface;
  throw new DotwireError('A character controller cannot show pixels. Give the panel a surface of kind "cells".');
}

/** The remainder that is never negative. */
export function wrap(value: number, length: number): number {
  const rest = value % length;
  return rest < 0 ? rest + length : rest;
}

/** The DDRAM cell, counted through all lines, that a spot shows. */
export function placeOf({ span, length }: Layout, shifts: readonly number[], spot: number): number {
  const line = Math.floor(spot / span);
  return line * length + (((spot % span) + shifts[line]) % length);
}
