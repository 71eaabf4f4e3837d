import type { Panel } from "#core";
import { sed1335Guide } from "./sed1335.ts";
import { ssd1325Guide } from "./ssd1325.ts";
import { t8000Guide } from "./t8000.ts";
import type { ProbeGuide } from "./trial.ts";
import { us2066Guide } from "./us2066.ts";

export type { ProbeGuide, Trial } from "./trial.ts";

const hd44780Guide: ProbeGuide = {
  layouts: [{ split: false }, { split: true }],
  letters: { sample: "20°C 5µs", roms: [{ rom: "a00" }, { rom: "a02" }] },
};

const GUIDES = new Map([
  ["hd44780", hd44780Guide],
  ["us2066", us2066Guide],
  ["ssd1325", ssd1325Guide],
  ["sed1335", sed1335Guide],
  ["t8000", t8000Guide],
]);

/** Empty for a chip with nothing in doubt, and for one defined outside dotwire. */
export function probeGuideFor({ controller }: Panel): ProbeGuide {
  return GUIDES.get(controller.name) ?? {};
}
