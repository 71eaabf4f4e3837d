import type { Panel, PanelLook } from "#core";
import { sed1335 } from "./controller.ts";

const WHITE_ON_BLUE: PanelLook = { technology: "stn", lit: "#e8f0ff", unlit: "#1c3cc8", backdrop: "#2248dc" };

export const sed1335Panels: readonly Panel[] = [
  {
    name: "sed1335",
    aliases: ["NHD-240128BZ", "NHD-240128BZ-NSW-BTW", "ra8835"],
    description: "240x128 mono LCD (Newhaven NHD-240128BZ)",
    controller: sed1335,
    surface: { kind: "pixels", width: 240, height: 128, depth: 1 },
    bus: "parallel",
    look: WHITE_ON_BLUE,
  },
  {
    name: "sed1335-320x240",
    aliases: ["ra8835-320x240"],
    description: "320x240 mono LCD with 32 KiB of RAM",
    controller: sed1335,
    surface: { kind: "pixels", width: 320, height: 240, depth: 1 },
    bus: "parallel",
    look: WHITE_ON_BLUE,
  },
];
