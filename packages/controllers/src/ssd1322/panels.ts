import type { Panel } from "#core";
import { WHITE_OLED } from "../solomon/look.ts";
import { ssd1322 } from "./controller.ts";

export const ssd1322Panels: readonly Panel[] = [
  {
    name: "ssd1322",
    description: "256x64 OLED, 16 grays",
    controller: ssd1322,
    surface: { kind: "pixels", width: 256, height: 64, depth: 4 },
    bus: "spi",
    look: WHITE_OLED,
  },
];
