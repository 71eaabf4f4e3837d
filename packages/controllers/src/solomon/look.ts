import type { PanelLook } from "#core";

export const WHITE_OLED: PanelLook = { technology: "oled", lit: "#f2f6ff", unlit: "#0b0c0f", backdrop: "#040405" };
