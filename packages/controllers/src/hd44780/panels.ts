import type { Panel } from "#core";

export const hd44780Panels: readonly Panel[] = [];
