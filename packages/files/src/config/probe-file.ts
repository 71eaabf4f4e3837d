import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { probedRules } from "./check.ts";
import { readJson } from "./json.ts";
import { checkFile, choice, fields, flag, optional, refuseNewer, table, type Rule } from "./rules.ts";
import type { HardwareConfig, ProbeAnswers, ProbeFile } from "./types.ts";

const answers = fields<ProbeAnswers>({ features: optional(table(flag, "true or false by feature")), ...probedRules });
export const probeFile: Rule = fields<ProbeFile>({
  version: choice(1),
  panels: table(answers, "answers by panel name"),
});

/** Where the answers that belong to a config file are kept. */
export function probePathFor(configPath: string): string {
  return join(dirname(configPath), "dotwire.probe.json");
}

/** A file that does not exist holds no answers. */
export function readProbeFile(path: string): ProbeFile {
  if (!existsSync(path)) return { version: 1, panels: {} };
  const content = readJson(path);
  checkFile(path, () => {
    refuseNewer(content);
    probeFile(content, "");
  });
  return content as ProbeFile;
}

/** The name that a config's answers are saved under: its own word for the panel, which may be an alias. */
export function keyOf(panel: HardwareConfig["panel"]): string {
  return (typeof panel === "string" ? panel : panel.name).trim().toLowerCase();
}

/** Fills in what the config leaves open. */
export function withProbeAnswers(config: HardwareConfig, { panels }: ProbeFile): HardwareConfig {
  const key = keyOf(config.panel);
  if (!Object.hasOwn(panels, key)) return config;
  const { features = {}, settings, rotation, mirror } = panels[key];
  const confirmed = Object.entries(features).map(([name, works]) => (works ? name : `no-${name}`));
  return {
    ...config,
    // Later words win, and a set's name such as "safe" starts afresh.
    features: confirmed.length ? [...confirmed, ...wordsOf(config.features)] : config.features,
    settings: settings ? { ...settings, ...config.settings } : config.settings,
    rotation: config.rotation ?? rotation,
    mirror: config.mirror ?? mirror,
  };
}

function wordsOf(features: HardwareConfig["features"] = []): readonly string[] {
  return typeof features === "string" ? features.split(",") : features;
}
