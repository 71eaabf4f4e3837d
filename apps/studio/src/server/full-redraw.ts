import { Bitmap, busTime, CellGrid, countBytes, createBackend, type Frame, type Surface } from "#core";
import type { Cost } from "../protocol.ts";
import type { PanelSetup } from "./setup.ts";

/** What a frame costs in which every cell or byte changes, with all of the planner's features off. */
export function fullRedraw({ panel, bus, stretch }: PanelSetup): Cost {
  const backend = createBackend(panel, { bus, stretch, features: "none" });
  backend.start();
  backend.draw(pattern(panel.surface, 0));
  const commands = backend.draw(pattern(panel.surface, 1));
  return { bytes: countBytes(commands), micros: busTime(commands, bus) };
}

/** A chequered frame. Its two phases differ everywhere. */
function pattern(surface: Surface, phase: 0 | 1): Frame {
  if (surface.kind === "cells") {
    const grid = new CellGrid(surface.columns, surface.rows);
    for (const index of grid.cells.keys()) grid.cells[index] = { char: "AB"[(index + phase) % 2] };
    return { kind: "cells", grid };
  }
  const bitmap = new Bitmap(surface.width, surface.height, surface.depth);
  for (let y = 0; y < bitmap.height; y++) {
    for (let x = (y + phase) % 2; x < bitmap.width; x += 2) bitmap.set(x, y, bitmap.maxLevel);
  }
  return { kind: "pixels", bitmap };
}
