import type { CommandWriter, Controller, Feature } from "#core";
import { glassSize, SOLOMON_CONTROLS, SolomonBackend } from "../solomon/backend.ts";
import { REUSE_RANGES, START_LINE, VERTICAL_WINDOWS } from "../solomon/features.ts";
import { pageChip } from "../solomon/page-chip.ts";
import { COLUMNS, PagePainter, PAGES } from "../solomon/page-painter.ts";
import type { WindowCommands } from "../solomon/window-writer.ts";

const WINDOWS: Feature = {
  name: "windows",
  description: "Writes rectangles of several pages when that is cheaper than a run in each page.",
  safe: true,
};

const ADDRESSING_MODE = 0x20;
const CHARGE_PUMP = 0x8d;

const MODES = [
  [0x2e], // stop scrolling
  [CHARGE_PUMP, 0x14],
  [0xd9, 0xf1], // pre-charge periods
  [0xdb, 0x40], // VCOMH
];

/** Zoom off and fade off. A revision that lacks them takes each 00 for a column address. */
const EFFECTS_OFF = [0xd6, 0x00, 0x23, 0x00];

const WINDOW_COMMANDS: WindowCommands = {
  cellBytes: 1,
  columns: (out, first, last) => out.command(0x21, first, last),
  rows: (out, first, last) => out.command(0x22, first, last),
  direction: (out, vertical) => out.command(ADDRESSING_MODE, vertical ? 1 : 0),
};

/** The datasheet does not say whether a window still binds in page mode, so it is opened wide first. */
function enterPages(out: CommandWriter): void {
  WINDOW_COMMANDS.columns(out, 0, COLUMNS - 1);
  WINDOW_COMMANDS.rows(out, 0, PAGES - 1);
  out.command(ADDRESSING_MODE, 2);
}

export const ssd1306: Controller = {
  name: "ssd1306",
  features: [WINDOWS, REUSE_RANGES, VERTICAL_WINDOWS, START_LINE],
  controls: SOLOMON_CONTROLS,
  createBackend(setup) {
    const { height } = glassSize(setup, "SSD1306", { width: COLUMNS, heights: [64, 32], depth: 1 });
    const chip = {
      ...pageChip(height, MODES, height > 32 ? 0xcf : 0x8f),
      shutdown: [CHARGE_PUMP, 0x10],
      undoNoise: EFFECTS_OFF,
    };
    const windows = setup.features.has(WINDOWS.name) ? WINDOW_COMMANDS : undefined;
    return new SolomonBackend(
      setup,
      chip,
      new PagePainter({ firstColumn: 0, modes: { enterPages, windows } }, height, setup),
    );
  },
};
