import { CellGrid, dotsOfCells, glyphAt, type Frame, type Surface } from "#core";
import { orient, prepare, quantize, type ImageOptions, type Raster } from "#images";

export interface PlayOptions extends ImageOptions {
  readonly mirror?: boolean;
}

/** The EXIF orientation that swaps left and right. */
const MIRRORED = 2;
const CGRAM_SLOTS = 8;

/** An image in the middle of a panel. It runs on behind the gaps between cells. */
export function imageFrame(image: Raster, surface: Surface, options: PlayOptions): Frame {
  const raster = options.mirror ? orient(image, MIRRORED) : image;
  const fitted = (box: { width: number; height: number }) =>
    prepare(raster, { ...options, fit: options.fit ?? "scale-down", background: options.background ?? 0, ...box });
  if (surface.kind === "pixels") {
    const { width, height, depth } = surface;
    return { kind: "pixels", bitmap: quantize(fitted({ width, height }), depth, options) };
  }
  // Only an image made for the glass gets all of it. Any other is kept to as many cells as there are glyph slots.
  const glass = dotsOfCells(surface.columns, surface.rows);
  const isWhole = raster.width === glass.width && raster.height === glass.height;
  const rows = isWhole ? surface.rows : Math.min(surface.rows, 2);
  const columns = isWhole ? surface.columns : Math.min(surface.columns, CGRAM_SLOTS / rows);
  const bitmap = quantize(fitted(dotsOfCells(columns, rows)), 1, options);
  const grid = new CellGrid(surface.columns, surface.rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const dots = glyphAt(bitmap, column, row);
      if (!dots.some(Boolean)) continue;
      const cell = { char: "#", rows: dots, picture: true };
      grid.set(column + ((grid.columns - columns) >> 1), row + ((grid.rows - rows) >> 1), cell);
    }
  }
  return { kind: "cells", grid };
}
