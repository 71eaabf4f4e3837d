import { DotwireError, type Panel } from "#core";
import { hd44780Panels } from "./hd44780/panels.ts";
import { sed1335Panels } from "./sed1335/panels.ts";
import { sh1106Panels } from "./sh1106/panels.ts";
import { ssd1306Panels } from "./ssd1306/panels.ts";
import { ssd1322Panels } from "./ssd1322/panels.ts";
import { ssd1325Panels } from "./ssd1325/panels.ts";
import { ssd1327Panels } from "./ssd1327/panels.ts";
import { t8000Panels } from "./t8000/panels.ts";
import { us2066Panels } from "./us2066/panels.ts";

export { probeGuideFor, type ProbeGuide, type Trial } from "./probe/index.ts";

/** Every built-in panel. */
export const panels: readonly Panel[] = [
  ...hd44780Panels,
  ...us2066Panels,
  ...sed1335Panels,
  ...ssd1325Panels,
  ...t8000Panels,
  ...ssd1306Panels,
  ...sh1106Panels,
  ...ssd1327Panels,
  ...ssd1322Panels,
];

const spelling = (name: string) => name.toLowerCase().replace(/[\s_.-]/g, "");

/** Finds a built-in panel by its name or its module's, in any case. A panel object passes through. */
export function findPanel(panel: string | Panel): Panel {
  if (typeof panel !== "string") return panel;
  const found = panels.find(({ name, aliases = [] }) =>
    [name, ...aliases].some((known) => spelling(known) === spelling(panel)),
  );
  if (found) return found;
  throw new DotwireError(
    `Unknown panel ${JSON.stringify(panel)}. Use one of: ${panels.map(({ name }) => name).join(", ")}.`,
  );
}
