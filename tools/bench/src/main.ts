import { Command } from "commander";
import { DotwireError, printable } from "#core";
import { runBench } from "./run.ts";

const HELP = `
Sections:
  bytes      bytes against the peers' default and tuned use
  wire       the same by a second decoder, on the reference workloads in ../shared
  diff       diff plus plan against luma's display()
  planning   planning time against the bus time that it saves
  signal     from a signal to its bytes, against Pillow and luma
  memory     resident memory over 100,000 frames
  start-up   from starting Node to the first frame

Examples:
  npm run bench
  npm run bench -- bytes planning --panel ssd1325
  npm run bench -- --write`;

// Leaves through "exit", whose listeners remove the scratch folder.
process.once("SIGINT", () => process.exit(130));

try {
  await new Command("npm run bench --")
    .description("Measures dotwire against its targets. The method is in docs/performance.md.")
    .argument("[sections...]", "default: all")
    .option("--panel <names>", "only these panels, separated by commas; diff and signal always use ssd1325")
    .option("--python <path>", "the interpreter that has luma.oled", "/usr/bin/python3")
    .option("--write", "put the figures and the chart into docs/performance.md")
    .addHelpText("after", HELP)
    .action(runBench)
    .parseAsync();
} catch (error) {
  if (!(error instanceof DotwireError)) throw error;
  console.error(`bench: ${printable(error.message)}`);
  process.exitCode = 1;
}
