import type { Controller } from "#core";
import { glassSize, scaled, SOLOMON_CONTROLS, SolomonBackend, type Chip } from "../solomon/backend.ts";
import { REUSE_RANGES, START_LINE } from "../solomon/features.ts";
import { REMAP, SET_COLUMNS, SET_ROWS, SET_START_LINE } from "../solomon/gray-commands.ts";
import { GrayPainter, type GrayLayout } from "../solomon/gray-painter.ts";

/** The glass shows the middle 64 of the chip's 120 columns of four pixels. */
const FIRST_COLUMN = 0x1c;
const WRITE_RAM = 0x5c;

const MODES = [
  [0xb3, 0x91], // clock
  [0xca, 0x3f], // 64 lines
  [0xa2, 0x00], // offset
  [REMAP, 0x14, 0x11], // high nibble left, COM lines from the far end and in pairs
  [0xb5, 0x00], // GPIO off
  [0xab, 0x01], // internal logic supply
  [0xb4, 0xa0, 0xfd], // external segment low voltage
  [0xc7, 0x0f], // full master current
  [0xb9], // linear gray table
  [0xb1, 0xe2], // phase lengths
  [0xd1, 0x82, 0x20], // display enhancement
  [0xbb, 0x1f], // pre-charge voltage
  [0xb6, 0x08], // second pre-charge period
  [0xbe, 0x07], // VCOMH
  [0xa9], // leave partial display
];

const CHIP: Chip = {
  // Parameters are data here, so any opcode ends an unfinished command. This one unlocks the chip.
  resync: (out) => out.command(0xfd).data(0x12),
  configure(out) {
    for (const [opcode, ...parameters] of MODES) out.command(opcode).data(...parameters);
  },
  contrast: (out, level) => out.command(0xc1).data(level === undefined ? 0x9f : scaled(level, 0xff)),
  normal: 0xa6,
};

const LAYOUT: GrayLayout = {
  ramRows: 128,
  cellBytes: 2,
  order: "high-first",
  parametersAreData: true,
  columns: (out, first, last) => out.command(SET_COLUMNS).data(FIRST_COLUMN + first, FIRST_COLUMN + last),
  rows: (out, first, last) => out.command(SET_ROWS).data(first, last),
  open: (out) => out.command(WRITE_RAM),
  startLine: (out, row) => out.command(SET_START_LINE).data(row),
};

export const ssd1322: Controller = {
  name: "ssd1322",
  features: [REUSE_RANGES, START_LINE],
  controls: SOLOMON_CONTROLS,
  createBackend(setup) {
    const size = glassSize(setup, "SSD1322", { width: 256, heights: [64], depth: 4 });
    return new SolomonBackend(setup, CHIP, new GrayPainter(LAYOUT, size, setup));
  },
};
