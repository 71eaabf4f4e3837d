import type { Controller } from "#core";
import { Sed1335Backend } from "./backend.ts";
import { romCode } from "./rom.ts";

export const sed1335: Controller = {
  name: "sed1335",
  features: [
    { name: "tiles", safe: true, description: "the text layer as a cache of 64 tiles, XORed over the graphics" },
    { name: "directions", safe: true, description: "runs that go left, up and down as well as right" },
    { name: "short-cursor", safe: true, description: "moves the cursor by its low byte alone" },
    { name: "scroll", safe: true, description: "scrolls layers and switches text pages by start address" },
    { name: "glyphs-256", safe: false, description: "256 tiles from the external font area, without the ROM font" },
    { name: "split-screen", safe: false, description: "two text blocks, so that a list scrolls under its title" },
    { name: "ram-32k", safe: false, description: "32 KiB of RAM, for cached pages and longer scrolls" },
    { name: "hdot", safe: false, description: "scrolls sideways by single pixels" },
  ],
  controls: ["power"],
  settings: { ram: [8192, 32768, 65536], tcr: "number" },
  native: { text: { alignX: 8, alignY: 8, has: (char) => romCode(char) !== undefined } },
  grid: 8,
  createBackend: (setup) => new Sed1335Backend(setup),
};
