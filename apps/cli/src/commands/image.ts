import { InvalidArgumentError, type Command } from "commander";
import { MAX_SIDE } from "#images";
import type { ConvertFlags } from "../image/convert.ts";
import { addImageFlags } from "../image/flags.ts";
import { numberFrom } from "../options.ts";

const EXAMPLES = `
Without --out, the result is shown in the terminal.

Examples:
  dotwire image logo.png --height 32 --invert
  dotwire image logo.png --height 32 --out logo.ts
  dotwire image photo.jpg --panel ssd1325 --fit cover --out splash.png
  dotwire image spinner.gif --width 16 --threshold 0.5 --bpp 1 --out spinner.ts`;

function readDepth(text: string): number {
  if (["1", "2", "4"].includes(text)) return Number(text);
  throw new InvalidArgumentError("Use 1, 2 or 4.");
}

export function register(program: Command): void {
  const command = program
    .command("image")
    .description("convert an image into a module for <Image>, or a dithered PNG")
    .argument("<file>", "a PNG, JPEG, GIF, BMP, PBM, PGM, PPM or XBM file")
    .option("-o, --out <file>", "write a module (.ts or .js), a .png of the first frame, or a .gif")
    .option("--preview", "show the result in the terminal, even with --out")
    .option("-p, --panel <name>", "take the size and the depth from a panel")
    .option("--width <pixels>", "given alone, the height follows", numberFrom(1, MAX_SIDE, true))
    .option("--height <pixels>", "given alone, the width follows", numberFrom(1, MAX_SIDE, true))
    .option(
      "--bpp <bits>",
      "dither to 1, 2 or 4 bits (default: a module suits any depth; a picture gets 1)",
      readDepth,
    );
  addImageFlags(command, "contain")
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, flags: ConvertFlags) => (await import("../image/convert.ts")).convert(path, flags));
}
