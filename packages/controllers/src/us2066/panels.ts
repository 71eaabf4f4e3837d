import type { Panel } from "#core";

export const us2066Panels: readonly Panel[] = [];
