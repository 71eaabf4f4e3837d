import { CELL_HEIGHT, CELL_WIDTH, CellGrid, type Frame } from "#core";
import { cellsOf } from "../character/layout.ts";
import { linkOf } from "../character/link.ts";
import { Tape } from "../character/tape.ts";
import { Us2066Chip } from "../us2066/chip.ts";
import { drawPlainly, type ProbeGuide, type Trials } from "./trial.ts";

/** The left two dots of every cell must cross a gap. */
const DOTS = 2;

/** A solid cell in every second column, with the lower lines `dots` to the right. */
function blocks(columns: number, rows: number, dots: number): Frame {
  const grid = new CellGrid(columns, rows);
  const solid = (1 << CELL_WIDTH) - 1;
  const put = (column: number, row: number, bits: number) => {
    if (bits)
      grid.set(column, row, { char: "█", picture: true, rows: Array.from({ length: CELL_HEIGHT }, () => bits) });
  };
  for (let row = 0; row < rows; row++) {
    const offset = 2 * row < rows ? 0 : dots;
    for (let column = 1; column < columns - 1; column += 2) {
      put(column, row, solid >> offset);
      put(column + 1, row, (solid << (CELL_WIDTH - offset)) & solid);
    }
  }
  return { kind: "cells", grid };
}

const dotScroll: Trials = (setup, controller) => {
  const { columns, rows } = cellsOf(setup.surface);
  if (rows % 2 !== 0) return [];
  const chip = new Us2066Chip(setup);
  const tape = new Tape(linkOf(chip, setup));
  chip.scrollDots(tape, (1 << rows) - (1 << (rows / 2)), DOTS);
  const commands = [...drawPlainly(setup, controller, blocks(columns, rows, DOTS)), ...tape.finish()];
  return [{ about: "the lower half moved by two dots", frame: blocks(columns, rows, 0), commands }];
};

export const us2066Guide: ProbeGuide = {
  layouts: [{ segPins: "sequential" }, { segPins: "alternating" }],
  letters: { sample: "$5 [Äö]", roms: [{ rom: "a" }, { rom: "b" }, { rom: "c" }] },
  trials: { "dot-scroll": dotScroll },
};
