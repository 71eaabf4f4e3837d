import type { Command } from "commander";
import { addPanelFlags } from "../options.ts";
import type { ReplayFlags } from "../replay/replay.ts";
import { addPictureFlags } from "../session/flags.ts";

const EXAMPLES = `
With no output asked for, it shows the last frame in the terminal.

Examples:
  dotwire replay out.trace --explain
  dotwire replay u8g2.trace --panel ssd1325 --screenshot last.png
  dotwire replay lcd.trace --panel hd44780 --bus parallel4 --strict --json`;

export function register(program: Command): void {
  const command = program
    .command("replay")
    .description("feed a trace, ours or another driver's, to the emulator")
    .argument("<trace>", "a text file of bus events");
  addPictureFlags(addPanelFlags(command, "the trace's"))
    .option("--json", "print the last frame as JSON")
    .option("--explain", "list each frame's commands by name, with their arguments")
    .option("--strict", "fail on timing faults too")
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, flags: ReplayFlags) => (await import("../replay/replay.ts")).replay(path, flags));
}
