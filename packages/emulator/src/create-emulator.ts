import { DotwireError, type Panel } from "#core";
import type { ChipModel } from "./chip.ts";
import { EmulatedModule } from "./emulated-module.ts";
import { hd44780 } from "./hd44780/chip.ts";
import { completeEmulator } from "./outside-emulator.ts";
import { sed1335 } from "./sed1335/chip.ts";
import { sh1106 } from "./sh1106/chip.ts";
import { ssd1306 } from "./ssd1306/chip.ts";
import { ssd1322 } from "./ssd1322/chip.ts";
import { ssd1325 } from "./ssd1325/chip.ts";
import { ssd1327 } from "./ssd1327/chip.ts";
import { t8000 } from "./t8000/chip.ts";
import type { ChipEmulator, ChipEmulatorOptions } from "./types.ts";
import { us2066 } from "./us2066/chip.ts";

const MODELS: Record<string, ChipModel> = {
  hd44780,
  us2066,
  ssd1325,
  sed1335,
  t8000,
  ssd1306,
  sh1106,
  ssd1327,
  ssd1322,
};

/** The emulator of a panel, just powered up: its RAM holds garbage and its display is off. */
export function createEmulator(panel: Panel, options: ChipEmulatorOptions = {}): ChipEmulator {
  const { controller } = panel;
  if (controller.createEmulator) return completeEmulator(controller.createEmulator(panel, options));
  if (!Object.hasOwn(MODELS, controller.name)) {
    throw new DotwireError(
      `There is no emulator for the controller "${controller.name}". Give the controller a createEmulator method.`,
    );
  }
  return new EmulatedModule(MODELS[controller.name], panel, options);
}
