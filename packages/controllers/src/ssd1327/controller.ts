import type { Controller } from "#core";
import { glassSize, scaled, SOLOMON_CONTROLS, SolomonBackend, type Chip } from "../solomon/backend.ts";
import { REUSE_RANGES, START_LINE, VERTICAL_WINDOWS } from "../solomon/features.ts";
import { byteLayout } from "../solomon/gray-commands.ts";
import { GrayPainter } from "../solomon/gray-painter.ts";

const ROWS = 128;
/** Split COM lines; COM lines, columns and nibbles from the far end. */
const REMAP = 0x53;
/** It also serves as padding: it takes no parameter, and as one it cannot lock the chip. */
const LINEAR_GRAYS = 0xb9;
/** The gray table takes the most. */
const MOST_PARAMETERS = 15;

const MODES = [
  [0x2e], // stop scrolling
  [0xa2, 0x00], // offset
  [0xa8, ROWS - 1], // lines
  [0xab, 0x01], // internal logic supply
  [LINEAR_GRAYS],
  [0xb3, 0x00], // clock
  [0xb1, 0xf1], // phase lengths
  [0xbc, 0x08], // pre-charge voltage
  [0xbe, 0x07], // VCOMH
  [0xd5, 0x62], // second pre-charge on
  [0xb6, 0x0f], // second pre-charge period
];

const CHIP: Chip = {
  resync: (out) => out.write("command", new Uint8Array(MOST_PARAMETERS).fill(LINEAR_GRAYS)).command(0xfd, 0x12),
  configure: (out) => out.write("command", MODES.flat()),
  contrast: (out, level) => out.command(0x81, level === undefined ? 0x7f : scaled(level, 0xff)),
  normal: 0xa4,
};

export const ssd1327: Controller = {
  name: "ssd1327",
  features: [REUSE_RANGES, VERTICAL_WINDOWS, START_LINE],
  controls: SOLOMON_CONTROLS,
  createBackend(setup) {
    const size = glassSize(setup, "SSD1327", { width: 128, heights: [ROWS], depth: 4 });
    return new SolomonBackend(setup, CHIP, new GrayPainter(byteLayout(ROWS, REMAP), size, setup));
  },
};
