import type { Controller } from "#core";
import { glassSize, SOLOMON_CONTROLS, SolomonBackend } from "../solomon/backend.ts";
import { START_LINE } from "../solomon/features.ts";
import { pageChip } from "../solomon/page-chip.ts";
import { COLUMNS, PagePainter } from "../solomon/page-painter.ts";

/** The glass shows the middle 128 of the chip's 132 columns. */
const FIRST_COLUMN = 2;

const MODES = [
  [0xee], // end read-modify-write
  [0xad, 0x8b], // converter on
  [0x32], // pump voltage, as after reset
  [0xd9, 0x22], // pre-charge periods
  [0xdb, 0x35], // VCOM
];

export const sh1106: Controller = {
  name: "sh1106",
  features: [START_LINE],
  controls: SOLOMON_CONTROLS,
  createBackend(setup) {
    const { height } = glassSize(setup, "SH1106", { width: COLUMNS, heights: [64], depth: 1 });
    return new SolomonBackend(
      setup,
      pageChip(height, MODES, 0x80),
      new PagePainter({ firstColumn: FIRST_COLUMN }, height, setup),
    );
  },
};
