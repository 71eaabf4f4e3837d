import type { Panel } from "#core";

export const sh1106Panels: readonly Panel[] = [];
