import type { Panel, PanelLook } from "#core";
import { hd44780 } from "./controller.ts";

/** Negative blue STN glass with a white backlight. */
const BLUE: PanelLook = { technology: "stn", lit: "#eef4ff", unlit: "#1c3fc4", backdrop: "#2650e0" };

function lcd(name: string, columns: number, rows: number, more: Partial<Panel> = {}): Panel {
  return {
    name,
    description: `${columns}x${rows} character LCD`,
    controller: hd44780,
    surface: { kind: "cells", columns, rows },
    bus: "pcf8574",
    look: BLUE,
    ...more,
  };
}

export const hd44780Panels: readonly Panel[] = [
  lcd("hd44780", 16, 2, { aliases: ["HY-1602F-801", "HY-1602F", "hd44780-16x2"] }),
  lcd("hd44780-8x2", 8, 2),
  lcd("hd44780-16x1", 16, 1, { description: "16x1 character LCD, wired as two halves", settings: { split: true } }),
  lcd("hd44780-16x1-linear", 16, 1, { description: "16x1 character LCD, wired as one line" }),
  lcd("hd44780-16x4", 16, 4),
  lcd("hd44780-20x2", 20, 2),
  lcd("hd44780-20x4", 20, 4),
  lcd("hd44780-40x2", 40, 2),
];
