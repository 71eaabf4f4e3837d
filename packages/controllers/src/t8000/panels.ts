import type { Controller, Panel } from "#core";
import { T8000Backend } from "./backend.ts";
import { HEIGHT, PIXELS_PER_BYTE, WIDTH } from "./chip.ts";
import { inRomFont } from "./text.ts";

const t8000: Controller = {
  name: "t8000",
  features: [
    { name: "fill-rect", description: "Filled rectangles, at least two pixels each way", safe: true },
    { name: "draw-rect", description: "Hollow rectangles, at least two pixels each way", safe: true },
    { name: "draw-pixel", description: "Single pixels", safe: true },
    { name: "lines", description: "Horizontal and vertical lines, both end points included", safe: false },
    { name: "unaligned-writes", description: "Memory writes at odd addresses and of odd lengths", safe: false },
    { name: "long-writes", description: "Memory writes of up to 62 bytes instead of 48", safe: false },
    { name: "panning", description: "Scrolling in both axes by moving the view over memory", safe: false },
    { name: "page-cache", description: "Earlier screens kept in spare memory and shown by panning", safe: false },
  ],
  controls: ["power", "reverse"],
  settings: { swapGrayTable: "boolean", fallbackRegisters: ["off", "4-bit", "8-bit"] },
  native: { text: { alignX: PIXELS_PER_BYTE, alignY: 1, has: inRomFont }, shapes: true },
  grid: 8,
  createBackend: (setup) => new T8000Backend(setup),
};

export const t8000Panels: readonly Panel[] = [
  {
    name: "t8000",
    aliases: ["LM320240TFW"],
    description: "Topway LM320240TFW: 320x240 STN, 4 grays",
    controller: t8000,
    surface: { kind: "pixels", width: WIDTH, height: HEIGHT, depth: 2 },
    bus: "parallel",
    look: { technology: "stn", lit: "#e4ecf7", unlit: "#1c2f94", backdrop: "#182882" },
  },
];
