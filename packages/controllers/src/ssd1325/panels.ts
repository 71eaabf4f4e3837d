import type { Panel } from "#core";
import { WHITE_OLED } from "../solomon/look.ts";
import { ssd1325 } from "./controller.ts";

export const ssd1325Panels: readonly Panel[] = [
  {
    name: "ssd1325",
    aliases: ["NHD-2.7-12864UCW3"],
    description: "128x64 OLED, 16 grays",
    controller: ssd1325,
    surface: { kind: "pixels", width: 128, height: 64, depth: 4 },
    bus: "spi",
    look: WHITE_OLED,
  },
];
