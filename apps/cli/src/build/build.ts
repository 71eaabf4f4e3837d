import { existsSync } from "node:fs";
import { DotwireError, printable } from "#core";
import { MIB, readText, refuseOverwriting, writeOutput } from "#files";
import { findConfig, loadConfig } from "#files/config";
import { buildStandalone, HEADING } from "#files/standalone";
import { exit } from "../session/ending.ts";

export interface BuildFlags {
  out: string;
  config?: string;
  external?: string[];
}

export async function build(file: string, { out, config, external = [] }: BuildFlags): Promise<void> {
  if (!out.endsWith(".cjs"))
    throw new DotwireError(`Node would not take ${out} for CommonJS in every folder. End its name in .cjs.`);
  if (existsSync(out) && !readText(out, 256 * MIB).startsWith(HEADING))
    throw new DotwireError(`${out} was not made by dotwire build. Remove it, or choose another name.`);
  const { code, sources } = await buildStandalone(file, {
    external,
    config: async (isNeeded) => (isNeeded || (config ?? findConfig()) ? loadConfig(config) : undefined),
  });
  refuseOverwriting(out, sources);
  writeOutput(out, code);
  console.log(printable(`Wrote ${out} (${Math.round(code.length / 1000)} kB). Start it with: node ${out}`));
  // Reading the config ran it, and it may have opened something.
  await exit();
}
