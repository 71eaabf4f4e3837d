import {
  Bitmap,
  busNamed,
  busTime,
  CellGrid,
  createBackend,
  seededRandom,
  type Frame,
  type Panel,
  type Surface,
} from "#core";

/** A frame that gains nothing from any other. Cells have no fills, so one letter throughout is as dear as any text. */
function noise(surface: Surface, index: number): Frame {
  if (surface.kind === "cells") {
    const grid = new CellGrid(surface.columns, surface.rows);
    grid.cells.fill({ char: "AB"[index] });
    return { kind: "cells", grid };
  }
  const random = seededRandom(index);
  const bitmap = new Bitmap(surface.width, surface.height, surface.depth);
  bitmap.pixels.forEach((_, at) => (bitmap.pixels[at] = random(bitmap.maxLevel + 1)));
  return { kind: "pixels", bitmap };
}

/** The milliseconds that the bus and the chip need to replace the whole picture, found by sending noise over noise. */
export function fullFrameTime(panel: Panel, features: string): number {
  const backend = createBackend(panel, { features });
  backend.start();
  backend.draw(noise(panel.surface, 0));
  return busTime(backend.draw(noise(panel.surface, 1)), busNamed(panel.bus)) / 1000;
}
