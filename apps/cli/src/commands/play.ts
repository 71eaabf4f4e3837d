import type { Command } from "commander";
import { addPlanFlags } from "../options.ts";
import type { PlayFlags } from "../play/play.ts";

export function register(program: Command): void {
  const command = program
    .command("play")
    .description("show an image, a GIF, a folder of frames or a character workload")
    .argument("<source>", "an image file, a folder of them, or a JSON file of character frames");
  addPlanFlags(command)
    .option("--trace <file>", "record the bus traffic")
    .action(async (source: string, flags: PlayFlags) => (await import("../play/play.ts")).play(source, flags));
}
