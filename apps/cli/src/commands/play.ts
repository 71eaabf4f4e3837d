import type { Command } from "commander";
import { addImageFlags } from "../image/flags.ts";
import { addPlanFlags, numberFrom } from "../options.ts";
import type { PlayFlags } from "../play/play.ts";
import { addSessionFlags } from "../session/flags.ts";

const EXAMPLES = `
With no terminal and no hardware, it does not wait between frames.

Examples:
  dotwire play photo.jpg --panel t8000 --fit cover
  dotwire play spinner.gif --loop --hardware
  dotwire play frames/ --panel sed1335 --features all --trace out.trace`;

export function register(program: Command): void {
  const command = program
    .command("play")
    .description("show an image, a GIF, a folder of frames or a character workload")
    .argument("<source>", "an image file, a folder of them, or a JSON file of character frames");
  addImageFlags(addSessionFlags(addPlanFlags(command)), "scale-down")
    .option("--fps <rate>", "frames a second (default: a GIF's own timing, or 10)", numberFrom(0.001, 1000))
    .option("--loop", "repeat until stopped")
    .addHelpText("after", EXAMPLES)
    .action(async (source: string, flags: PlayFlags) => (await import("../play/play.ts")).play(source, flags));
}
