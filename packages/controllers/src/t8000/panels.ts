import type { Panel } from "#core";

export const t8000Panels: readonly Panel[] = [];
