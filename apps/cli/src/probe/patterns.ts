import { Bitmap, CellGrid, type Frame, type PixelFrame, type Surface } from "#core";

export type Pixels = Extract<Surface, { kind: "pixels" }>;
export type Cells = Extract<Surface, { kind: "cells" }>;

/** `shade` runs from 0 to 1. What is not dark stays visible at any depth. */
export function paint({ width, height, depth }: Pixels, shade: (x: number, y: number) => number): PixelFrame {
  const bitmap = new Bitmap(width, height, depth);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) bitmap.set(x, y, Math.ceil(shade(x, y) * bitmap.maxLevel - 1e-6));
  }
  return { kind: "pixels", bitmap };
}

export function write({ columns, rows }: Cells, lines: readonly string[]): Frame {
  const grid = new CellGrid(columns, rows);
  lines.forEach((line, row) => Array.from(line).forEach((char, column) => grid.set(column, row, { char })));
  return { kind: "cells", grid };
}

/** Reaches every edge. On pixels it looks the same any way up; on cells a letter marks each end of each row. */
export function edges(surface: Surface): Frame {
  if (surface.kind === "cells") {
    const digits = Array.from({ length: Math.max(0, surface.columns - 2) }, (_, index) => (index + 1) % 10).join("");
    const letter = (index: number) => String.fromCharCode(65 + (index % 26));
    const lines = Array.from({ length: surface.rows }, (_, row) => letter(2 * row) + digits + letter(2 * row + 1));
    return write(surface, lines);
  }
  const { width, height } = surface;
  const radius = Math.min(width, height) / 2 - 5;
  return paint(surface, (x, y) => {
    const [across, down] = [Math.abs(x - (width - 1) / 2), Math.abs(y - (height - 1) / 2)];
    const isEdge = Math.min(x, y, width - 1 - x, height - 1 - y) === 0;
    const isCross = Math.abs(across - down) < 1 && across < radius / 2;
    return Number(isEdge || isCross || Math.abs(Math.hypot(across, down) - radius) < 1);
  });
}

export function grayBars(surface: Pixels): Frame {
  const levels = 1 << surface.depth;
  return paint(surface, (x) => Math.floor((x * levels) / surface.width) / (levels - 1));
}

/** A square in the glass's first corner, and an arrow from it along the first row. */
export function pointer(surface: Pixels): Frame {
  const side = Math.min(surface.width >> 2, surface.height >> 1);
  return paint(surface, (x, y) => {
    const offAxis = Math.abs(y - (side - 1) / 2);
    if (x < side) return Number(y < side);
    return Number(x < 2.5 * side ? offAxis < side / 10 + 0.5 : offAxis < 3 * side - x);
  });
}
