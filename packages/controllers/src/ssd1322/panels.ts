import type { Panel } from "#core";

export const ssd1322Panels: readonly Panel[] = [];
