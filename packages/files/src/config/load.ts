import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { DotwireError } from "#core";
import { checkConfig } from "./check.ts";
import { readJson } from "./json.ts";
import { probePathFor, readProbeFile, withProbeAnswers } from "./probe-file.ts";
import { checkFile } from "./rules.ts";
import type { HardwareConfig, LoadedConfig } from "./types.ts";

const EXTENSIONS = ["ts", "mts", "js", "mjs", "json"];

/** The config file in a folder, if it has one. */
export function findConfig(folder = "."): string | undefined {
  const found = EXTENSIONS.map((extension) => join(folder, `dotwire.config.${extension}`)).filter(existsSync);
  if (found.length > 1) throw new DotwireError(`Found ${found.join(" and ")}. Remove one, or name the one to use.`);
  return found[0];
}

/** As `readConfig`, with the saved answers of `dotwire probe` merged in. */
export async function loadConfig(given?: string): Promise<LoadedConfig> {
  const config = await readConfig(given);
  return { ...withProbeAnswers(config, readProbeFile(probePathFor(config.path))), path: config.path };
}

/** Reads and checks a config file, or the one in a folder, by default the current one. */
export async function readConfig(given = "."): Promise<LoadedConfig> {
  const isFolder = existsSync(given) && statSync(given).isDirectory();
  const path = isFolder ? findConfig(given) : given;
  if (!path) {
    throw new DotwireError(
      `There is no dotwire.config.ts in ${resolve(given)}. Create one that names the panel and its wiring, such as:\n` +
        '  export default { panel: "ssd1325", bus: { type: "spi", dc: 24, reset: 25 } };',
    );
  }
  const content = /\.json$/i.test(path) ? readJson(path) : await defaultExportOf(path);
  checkFile(path, () => checkConfig(content));
  return { ...(content as HardwareConfig), path };
}

async function defaultExportOf(path: string): Promise<unknown> {
  const { importUserModule } = await import("../app/index.ts");
  const exported = (await importUserModule(path)).default;
  if (exported === undefined) {
    throw new DotwireError(`${path} has no default export. Write: export default defineConfig({ ... });`);
  }
  return exported;
}
