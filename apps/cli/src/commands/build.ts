import type { Command } from "commander";
import type { BuildFlags } from "../build/build.ts";

const EXAMPLES = `
Examples:
  dotwire build app.tsx --out panel.cjs && node panel.cjs
  dotwire build app.tsx --out panel.cjs --config boiler.config.ts
  dotwire build main.tsx --out panel.cjs --external better-sqlite3`;

export function register(program: Command): void {
  program
    .command("build")
    .description("make one quickly starting file of an app or a script, for the device")
    .argument("<file>", "an app whose default export is a component, or a script that calls createDisplay")
    .requiredOption("-o, --out <file>", "the file to write; it must end in .cjs")
    .option("--config <file>", "the config to build in (default: the current folder's)")
    .option(
      "--external <package>",
      "leave a package to Node, as one with native code needs; may be repeated",
      (name: string, names: string[] | undefined) => [...(names ?? []), name],
    )
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, flags: BuildFlags) => (await import("../build/build.ts")).build(file, flags));
}
