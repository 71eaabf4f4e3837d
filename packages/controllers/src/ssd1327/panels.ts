import type { Panel } from "#core";
import { WHITE_OLED } from "../solomon/look.ts";
import { ssd1327 } from "./controller.ts";

export const ssd1327Panels: readonly Panel[] = [
  {
    name: "ssd1327",
    description: "128x128 OLED, 16 grays",
    controller: ssd1327,
    surface: { kind: "pixels", width: 128, height: 128, depth: 4 },
    bus: "spi",
    look: WHITE_OLED,
  },
];
