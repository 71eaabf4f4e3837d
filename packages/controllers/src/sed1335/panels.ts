import type { Panel } from "#core";

export const sed1335Panels: readonly Panel[] = [];
