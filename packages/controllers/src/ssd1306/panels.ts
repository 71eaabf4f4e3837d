import type { Panel } from "#core";

export const ssd1306Panels: readonly Panel[] = [];
