import type { Panel } from "#core";

export const ssd1327Panels: readonly Panel[] = [];
