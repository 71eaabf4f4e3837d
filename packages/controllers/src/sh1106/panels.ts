import type { Panel } from "#core";
import { WHITE_OLED } from "../solomon/look.ts";
import { sh1106 } from "./controller.ts";

export const sh1106Panels: readonly Panel[] = [
  {
    name: "sh1106",
    description: "128x64 OLED, mono",
    controller: sh1106,
    surface: { kind: "pixels", width: 128, height: 64, depth: 1 },
    bus: "i2c",
    look: WHITE_OLED,
  },
];
