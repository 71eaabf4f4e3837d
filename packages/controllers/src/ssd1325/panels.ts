import type { Panel } from "#core";

export const ssd1325Panels: readonly Panel[] = [];
