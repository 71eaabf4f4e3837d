import type { Panel } from "#core";
import { WHITE_OLED } from "../solomon/look.ts";
import { ssd1306 } from "./controller.ts";

export const ssd1306Panels: readonly Panel[] = [
  {
    name: "ssd1306",
    aliases: ["ssd1306-128x64"],
    description: "128x64 OLED, mono",
    controller: ssd1306,
    surface: { kind: "pixels", width: 128, height: 64, depth: 1 },
    bus: "i2c",
    look: WHITE_OLED,
  },
  {
    name: "ssd1306-128x32",
    description: "128x32 OLED, mono",
    controller: ssd1306,
    surface: { kind: "pixels", width: 128, height: 32, depth: 1 },
    bus: "i2c",
    look: WHITE_OLED,
  },
];
