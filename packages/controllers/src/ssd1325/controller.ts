import type { BackendSetup, Controller } from "#core";
import { glassSize, scaled, SOLOMON_CONTROLS, SolomonBackend, type Chip } from "../solomon/backend.ts";
import { REUSE_RANGES, START_LINE, VERTICAL_WINDOWS } from "../solomon/features.ts";
import { byteLayout } from "../solomon/gray-commands.ts";
import { GrayPainter } from "../solomon/gray-painter.ts";
import { windowCosts } from "../solomon/window-writer.ts";
import { Ssd1325Accelerator } from "./accelerator.ts";
import { BLOCK_WAIT, RAM_ROWS, VISIBLE_ROWS } from "./blocks.ts";
import { COPY, FILL, GLYPH_CACHE, INVERT_COPY } from "./features.ts";

const NO_OPERATION = 0xe3;
/** The gray table takes the most. */
const MOST_PARAMETERS = 8;
/** Split COM lines scanned from the far end, as the NHD-2.7-12864 is wired. */
const REMAP = 0x50;

/** The bytes of the vendor's sample code; the module datasheet lists arguments that its own functions still change. */
const MODES = [
  [0x2e], // stop scrolling
  [0xb3, 0x91], // clock
  [0xa8, 0x3f], // 64 lines
  [0xa2, 0x4c], // offset
  [0xad, 0x02], // external panel supply
  [0x86], // full current range
  [0xb8, 0x01, 0x11, 0x22, 0x32, 0x43, 0x54, 0x65, 0x76], // gray table
  [0xb2, 0x51], // row period
  [0xb1, 0x55], // phase lengths
  [0xbc, 0x10], // pre-charge voltage
  [0xb4, 0x02], // pre-charge compensation level
  [0xb0, 0x28], // pre-charge compensation on
  [0xbe, 0x1c], // VCOMH
  [0xbf, 0x0f], // segment low voltage
];

function chipFor({ stretch }: BackendSetup): Chip {
  return {
    resync(out) {
      // Any of these may complete a rectangle or a copy.
      for (let count = 0; count < MOST_PARAMETERS; count++) out.command(NO_OPERATION).wait(BLOCK_WAIT * stretch);
    },
    configure: (out) => out.write("command", MODES.flat()),
    contrast: (out, level) => out.command(0x81, level === undefined ? 0x40 : scaled(level, 0x7f)),
    normal: 0xa4,
  };
}

const BLOCK_FEATURES = [FILL, COPY, INVERT_COPY, GLYPH_CACHE];

export const ssd1325: Controller = {
  name: "ssd1325",
  features: [REUSE_RANGES, VERTICAL_WINDOWS, START_LINE, ...BLOCK_FEATURES],
  controls: SOLOMON_CONTROLS,
  createBackend(setup) {
    const size = glassSize(setup, "SSD1325", { width: 128, heights: [VISIBLE_ROWS], depth: 4 });
    const layout = byteLayout(RAM_ROWS, REMAP);
    const accelerated = BLOCK_FEATURES.some(({ name }) => setup.features.has(name));
    const accelerator = accelerated ? new Ssd1325Accelerator(setup, windowCosts(layout, setup)) : undefined;
    return new SolomonBackend(setup, chipFor(setup), new GrayPainter(layout, size, setup, accelerator));
  },
};
