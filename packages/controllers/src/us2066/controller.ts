import type { Controller } from "#core";
import { CharacterBackend } from "../character/backend.ts";
import { SHARED_FEATURES } from "../character/chip.ts";
import { Us2066Chip } from "./chip.ts";

/** The WiseChip US2066, also sold as the Solomon SSD1311. */
export const us2066: Controller = {
  name: "us2066",
  features: [
    ...SHARED_FEATURES,
    { name: "line-shift", description: "Shifts some lines while the others stand still.", safe: true },
    { name: "rom-symbols", description: "Takes bars and the solid block from the ROM instead of CGRAM.", safe: true },
    { name: "dot-scroll", description: "Moves a line of pictures by single dots without redrawing them.", safe: false },
  ],
  controls: ["power", "contrast", "reverse", "doubleHeight", "fade"],
  settings: { rom: ["a", "b", "c"], supply: [3.3, 5], segPins: ["sequential", "alternating"] },
  createBackend: (setup) => new CharacterBackend(new Us2066Chip(setup), setup),
};
