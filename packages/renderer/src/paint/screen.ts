import { Bitmap, CellGrid, type Frame, type NativeSupport, type Rect, type Surface } from "#core";
import type { Stage } from "../host/stage.ts";
import { CellPainter } from "./cell-painter.ts";
import { NativePainter } from "./native-painter.ts";
import { paintTree } from "./paint-tree.ts";
import { TextReader } from "./text-reader.ts";

/** A picture that is kept between frames, so that only damage is painted again. */
export interface Screen {
  paint(damage: readonly Rect[]): Frame;
  /** The text that the tree shows, line by line. */
  text(): string[];
}

export function createScreen(stage: Stage, surface: Surface, native: NativeSupport = {}): Screen {
  if (surface.kind === "cells") return cellScreen(stage, new CellPainter(new CellGrid(surface.columns, surface.rows)));
  return pixelScreen(stage, new NativePainter(new Bitmap(surface.width, surface.height, surface.depth), native));
}

function cellScreen(stage: Stage, painter: CellPainter): Screen {
  return {
    paint(damage) {
      for (const area of damage) paintTree(stage, painter, area);
      return { kind: "cells", grid: painter.snapshot() };
    },
    text: () => painter.grid.lines(),
  };
}

function pixelScreen(stage: Stage, painter: NativePainter): Screen {
  const { screen } = stage.metrics;
  return {
    paint(damage) {
      if (!painter.isAsked) for (const area of damage) paintTree(stage, painter, area);
      if (!painter.isAsked) return { kind: "pixels", bitmap: painter.bitmap.clone(), damage };
      // Whether an item can stay native depends on all that covers it, so the whole screen is painted.
      painter.takeItems();
      painter.isAsked = false;
      paintTree(stage, painter, screen);
      return { kind: "pixels", bitmap: painter.bitmap.clone(), damage, native: painter.takeItems() };
    },
    text() {
      const reader = new TextReader();
      paintTree(stage, reader, screen);
      return reader.lines();
    },
  };
}
