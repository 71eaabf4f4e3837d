import { Bitmap, CellGrid, seededRandom, type Frame } from "#core";

/** A frame with flat areas and noise, so that a planner uses fills, runs and waits. */
export function busyFrame({ surface }, seed: number): Frame {
  const random = seededRandom(seed);
  if (surface.kind === "cells") {
    const grid = new CellGrid(surface.columns, surface.rows);
    for (let row = 0; row < surface.rows; row++) {
      for (let column = 0; column < surface.columns; column++) grid.set(column, row, { char: "Aaz09 %x"[random(8)] });
    }
    grid.set(random(surface.columns), 0, {
      char: "?",
      picture: true,
      rows: Array.from({ length: 8 }, () => random(32)),
    });
    return { kind: "cells", grid };
  }
  const bitmap = new Bitmap(surface.width, surface.height, surface.depth);
  const level = () => random(bitmap.maxLevel + 1);
  for (let i = 0; i < 4; i++) bitmap.fill({ x: random(80), y: random(16), width: 40, height: 16 }, level());
  for (let y = 8; y < 24; y++) for (let x = 16; x < 80; x++) bitmap.set(x, y, level());
  return { kind: "pixels", bitmap };
}
