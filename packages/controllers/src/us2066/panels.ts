import type { Panel, PanelLook } from "#core";
import { us2066 } from "./controller.ts";

const BLUE: PanelLook = { technology: "oled", lit: "#4fc3ff", unlit: "#0a1118", backdrop: "#04070a" };

export const us2066Panels: readonly Panel[] = [
  {
    name: "us2066",
    aliases: ["NHD-0216MW-SB3", "us2066-16x2"],
    description: "16x2 character OLED",
    controller: us2066,
    surface: { kind: "cells", columns: 16, rows: 2 },
    bus: "spi-framed",
    look: BLUE,
  },
  {
    name: "us2066-20x4",
    description: "20x4 character OLED",
    controller: us2066,
    surface: { kind: "cells", columns: 20, rows: 4 },
    bus: "spi-framed",
    look: BLUE,
    settings: { segPins: "alternating" },
  },
];
