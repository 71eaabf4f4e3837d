import {
  CELL_HEIGHT,
  glyphAt,
  nativeBounds,
  type Cell,
  type CellGrid,
  type Frame,
  type Glass,
  type PixelFrame,
} from "#core";

/** Says where the glass differs from a frame, or nothing if it shows that frame. */
export function glassMismatch(frame: Frame, glass: Glass): string | undefined {
  return frame.kind === "cells" ? cellMismatch(frame.grid, glass) : pixelMismatch(frame, glass);
}

function pixelMismatch({ bitmap, native = [] }: PixelFrame, glass: Glass): string | undefined {
  let shown = glass.bitmap;
  if (shown.width !== bitmap.width || shown.height !== bitmap.height) return "the glass has another size";
  let wanted = bitmap;
  if (native.length > 0) {
    // Only the chip knows the pixels of its own text and shapes.
    [shown, wanted] = [shown.clone(), wanted.clone()];
    for (const box of native.map(nativeBounds)) for (const picture of [shown, wanted]) picture.fill(box, 0);
  }
  if (shown.equals(wanted)) return undefined;
  const at = wanted.pixels.findIndex((level, index) => level !== shown.pixels[index]);
  return `pixel ${at % wanted.width},${Math.floor(at / wanted.width)} is ${shown.pixels[at]}, not ${wanted.pixels[at]}`;
}

function cellMismatch(grid: CellGrid, glass: Glass): string | undefined {
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) {
      const cell = grid.get(column, row);
      const underlined = grid.cursor?.column === column && grid.cursor.row === row;
      const chars = glass.cells?.chars[row * grid.columns + column] ?? [];
      const dots = glyphAt(glass.bitmap, column, row);
      if (!showsCell(cell, chars, dots, underlined)) {
        return `cell ${column},${row} shows ${JSON.stringify(chars[0] ?? dots)}, not ${JSON.stringify(cell.picture ? cell.rows : cell.char)}`;
      }
    }
  }
  return undefined;
}

function showsCell(cell: Cell, chars: readonly string[], dots: readonly number[], underlined: boolean): boolean {
  if (underlined && dots[CELL_HEIGHT - 1] !== 31) return false;
  const isBlank = cell.char === " " && !cell.picture;
  const rows = isBlank ? dots.map(() => 0) : cell.rows;
  if (rows?.every((bits, y) => bits === dots[y] || (underlined && y === CELL_HEIGHT - 1))) return true;
  // A display that is switched off still holds its codes, so a letter must also have dots.
  return !isBlank && !cell.picture && chars.includes(cell.char) && dots.some(Boolean);
}
