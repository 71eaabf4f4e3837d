import type { Command } from "commander";
import { addPanelFlags } from "../options.ts";
import type { ReplayFlags } from "../replay/replay.ts";

export function register(program: Command): void {
  const command = program
    .command("replay")
    .description("feed a trace, ours or another driver's, to the emulator")
    .argument("<trace>", "a text file of bus events");
  addPanelFlags(command, "the trace's")
    .option("--screenshot <file>", "write the last frame as a gray PNG, one pixel per dot")
    .option("--json", "print the last frame as JSON")
    .option("--strict", "fail on timing faults too")
    .action(async (path: string, flags: ReplayFlags) => (await import("../replay/replay.ts")).replay(path, flags));
}
