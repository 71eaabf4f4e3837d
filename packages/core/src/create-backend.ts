import type { Backend } from "./backend.ts";
import { BYTE_COSTS, busNamed, timeCosts, type Bus } from "./bus.ts";
import { DotwireError, oneOf } from "./errors.ts";
import { chooseFeatures, type Panel, type PanelSettings } from "./panel.ts";

/** How frames are compiled. */
export interface PlanOptions {
  /** `safe` (the default), `all`, `none`, or feature names to add to the safe set; `no-NAME` takes one away. */
  readonly features?: string | readonly string[];
  /** What to minimise. Default `"time"`. */
  readonly cost?: "time" | "bytes";
  /** Multiplies every execution time, for slow clones. From 1 (the default) to 100. */
  readonly stretch?: number;
}

export function createBackend(
  panel: Panel,
  options: PlanOptions & { bus?: Bus; warn?: (message: string) => void } = {},
): Backend {
  const { bus = busNamed(panel.bus), stretch = 1, warn = () => {} } = options;
  if (!(stretch >= 1 && stretch <= 100))
    throw new DotwireError(`A stretch of ${stretch} is out of range. Use 1 to 100.`);
  return panel.controller.createBackend({
    surface: panel.surface,
    settings: panel.settings ?? {},
    bus,
    costs: oneOf("cost", options.cost ?? "time", ["time", "bytes"]) === "bytes" ? BYTE_COSTS : timeCosts(bus),
    features: chooseFeatures(panel.controller, options.features),
    stretch,
    warn,
  });
}

/** The same panel with some settings changed, after checking them against its controller's. */
export function withSettings(panel: Panel, settings: PanelSettings = {}): Panel {
  const allowed = panel.controller.settings ?? {};
  for (const [name, value] of Object.entries(settings)) {
    if (!panel.controller.settings) throw new DotwireError(`The ${panel.name} takes no settings. Remove "${name}".`);
    const rule = allowed[oneOf(`${panel.name} setting`, name, Object.keys(allowed))];
    if (typeof rule === "string" ? typeof value !== rule : !rule.some((choice) => choice === value)) {
      const wanted = typeof rule === "string" ? `a ${rule}` : `one of: ${rule.join(", ")}`;
      throw new DotwireError(`The ${panel.name} setting "${name}" cannot be ${JSON.stringify(value)}. Use ${wanted}.`);
    }
  }
  return { ...panel, settings: { ...panel.settings, ...settings } };
}
