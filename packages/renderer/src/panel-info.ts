import {
  busNamed,
  CELL_HEIGHT,
  CELL_WIDTH,
  timeCosts,
  type Bus,
  type ControlName,
  type Depth,
  type Panel,
  type Surface,
} from "#core";
import type { Font } from "#fonts";
import { cell, grid, sans, smooth } from "#fonts/builtin";

/** What an app can know about the panel that it runs on. */
export interface PanelInfo {
  readonly name: string;
  readonly kind: "pixels" | "cells";
  /** In pixels, after rotation. A cell counts as 5x8. */
  readonly width: number;
  readonly height: number;
  /** Bits per pixel; 1 on a character panel. */
  readonly depth: Depth;
  readonly technology: "oled" | "stn";
  /** The controls that the chip acts on. The backlight depends on the wiring instead. */
  readonly controls: readonly ControlName[];
  /** Content on a grid of this many pixels is cheapest to send. 1 if there is no such grid. */
  readonly grid: number;
  /** The font that text gets unless it is given another. */
  readonly font: Font;
  /** Roughly how many milliseconds the bus needs for a whole screen. */
  readonly frameTime: number;
}

export function describePanel(
  panel: Panel,
  surface: Surface = panel.surface,
  bus: Bus = busNamed(panel.bus),
): PanelInfo {
  const { name, look, controller } = panel;
  const size =
    surface.kind === "pixels"
      ? { width: surface.width, height: surface.height, depth: surface.depth }
      : { width: surface.columns * CELL_WIDTH, height: surface.rows * CELL_HEIGHT, depth: 1 as const };
  const bytes =
    surface.kind === "pixels" ? (size.width * size.height * size.depth) / 8 : surface.columns * surface.rows;
  return {
    name,
    kind: surface.kind,
    ...size,
    technology: look.technology,
    controls: controller.controls,
    grid: controller.grid ?? 1,
    font: defaultFont(surface, controller.grid),
    frameTime: (bytes * timeCosts(bus).byte) / 1000,
  };
}

function defaultFont(surface: Surface, gridSize = 1): Font {
  if (surface.kind === "cells" || surface.height <= 32) return cell;
  if (gridSize > 1 && surface.width >= 160) return grid;
  return surface.depth === 4 && surface.width > 64 ? smooth : sans;
}
