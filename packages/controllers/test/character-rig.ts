import { expect } from "vitest";
import { busNamed, CellGrid, createBackend, withSettings } from "#core";
import type { Cell, CellFrame, Commands, Panel, PanelSettings, PlanOptions, Random } from "#core";
import { createEmulator } from "#emulator";
import { glassMismatch } from "../../testing/src/glass-check.ts";
import { hd44780Panels } from "../src/hd44780/panels.ts";
import { us2066Panels } from "../src/us2066/panels.ts";

export const characterPanels = [...hd44780Panels, ...us2066Panels];

export function sizeOf({ surface }: Panel) {
  if (surface.kind !== "cells") throw new Error("not a character panel");
  return surface;
}

interface RigOptions extends PlanOptions {
  bus?: string;
  settings?: PanelSettings;
  seed?: number;
}

/** A started backend wired to a strict emulator. Every `show` checks the glass. */
export function rig(name: string, options: RigOptions = {}) {
  const panel = withSettings(
    characterPanels.find((known) => known.name === name)!,
    options.settings,
  );
  const bus = busNamed(options.bus ?? panel.bus);
  const warnings: string[] = [];
  const backend = createBackend(panel, { ...options, bus, warn: (message) => warnings.push(message) });
  const wiring = name.startsWith("hd44780") ? (bus.dataLines ?? 8) : undefined;
  const emulator = createEmulator(panel, { bus, wiring, seed: options.seed, stretch: options.stretch });
  const send = (commands: Commands) => (emulator.feed(commands), emulator.endFrame(), commands);
  const check = () => expect(glassMismatch(backend.shown!()!, emulator.glass())).toBeUndefined();
  const frame = (lines: readonly string[], cells: Record<string, Cell> = {}): CellFrame => {
    const grid = new CellGrid(sizeOf(panel).columns, sizeOf(panel).rows);
    lines.forEach((line, row) => Array.from(line).forEach((char, x) => grid.set(x, row, cells[char] ?? { char })));
    return { kind: "cells", grid };
  };
  const draw = (next: CellFrame) => {
    const commands = send(backend.draw(next));
    check();
    return commands;
  };
  const show = (lines: readonly string[], cells?: Record<string, Cell>) => draw(frame(lines, cells));
  const shownLines = () => (backend.shown!() as CellFrame).grid.lines();
  return {
    panel,
    bus,
    backend,
    emulator,
    warnings,
    started: send(backend.start()),
    send,
    check,
    frame,
    draw,
    show,
    shownLines,
  };
}

/** Commands as text: `28` is a command, `d:41` data, `3_` a lone nibble, `w200` a wait. */
export function spell(commands: Commands): string {
  const hex = (byte: number) => byte.toString(16).padStart(2, "0");
  return commands
    .flatMap((event) => {
      if (event.kind === "wait") return `w${event.micros}`;
      if (event.kind === "reset") return "reset";
      if (event.highNibbleOnly) return `${hex(event.bytes[0])[0]}_`;
      return Array.from(event.bytes, (byte) => (event.kind === "data" ? "d:" : "") + hex(byte));
    })
    .join(" ");
}

export function picture(rows: number[], more: Partial<Cell> = {}): Cell {
  return { char: "*", rows, picture: true, ...more };
}

export function randomPicture(random: Random): Cell {
  return picture(Array.from({ length: 8 }, () => 1 + random(30)));
}

/** A line of cells that shows columns of dots, bit 0 on top, from `offset` on. */
export function dotStrip(dots: readonly number[], offset: number, columns: number): Cell[] {
  const row = (cell: number, y: number) =>
    [0, 1, 2, 3, 4].reduce((bits, x) => (bits << 1) | (((dots[offset + cell * 5 + x] ?? 0) >> y) & 1), 0);
  return Array.from({ length: columns }, (_, cell) => picture(Array.from({ length: 8 }, (_, y) => row(cell, y))));
}

/** Frames that change as screens do, each kind of change for a few frames running. */
export function* cellScenes(panel: Panel, random: Random, icons = 12): Generator<CellFrame, never> {
  const { columns, rows } = sizeOf(panel);
  const pictures = Array.from({ length: icons }, () => randomPicture(random));
  const anyCell = (): Cell => (random(6) === 0 ? pictures[random(icons)] : { char: "   abcdeXYZ019°"[random(15)] });
  const seen: CellGrid[] = [];
  let grid = new CellGrid(columns, rows);
  for (;;) {
    const [kind, row, speed, period] = [random(9), random(rows), [1, -1, 2, -3][random(4)], 2 + random(2)];
    const sprite = Array.from({ length: 8 + random(12) }, () => random(256));
    const spriteAt = random(columns * 5) - 5;
    for (let step = 0, steps = 1 + random(7); step < steps; step++) {
      const before = grid;
      const fill = (cellAt: (x: number, y: number) => Cell) =>
        before.cells.forEach((_, at) => (grid.cells[at] = cellAt(at % columns, Math.floor(at / columns))));
      const slid = (x: number, y: number) =>
        x + speed >= 0 && x + speed < columns ? before.get(x + speed, y) : anyCell();
      grid = before.clone();
      if (kind === 0) grid.set(random(columns), random(rows), anyCell());
      if (kind === 1) fill(anyCell);
      if (kind === 2) fill(slid);
      if (kind === 3) fill((x, y) => (y === row ? slid(x, y) : before.get(x, y)));
      if (kind === 4) grid = (seen.at(-period) ?? grid).clone();
      if (kind === 5) fill(() => (random(12) ? { char: " " } : anyCell()));
      if (kind === 6) grid.cursor = random(2) ? { column: random(columns), row } : undefined;
      if (kind === 7) {
        const [old, next] = [before.cells.find((cell) => cell.picture), randomPicture(random)];
        fill((x, y) => (before.get(x, y) === old ? next : before.get(x, y)));
      }
      if (kind === 8) {
        const strip = dotStrip(sprite, step * speed - spriteAt, columns);
        fill((x, y) => (y === row ? strip[x] : before.get(x, y).picture ? { char: "-" } : before.get(x, y)));
      }
      seen.push(grid);
      yield { kind: "cells", grid };
    }
  }
}
