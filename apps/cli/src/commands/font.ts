import { type Command, Option } from "commander";
import type { FontFlags } from "#convert/fonts";

const EXAMPLES = `
A file may carry options of its own: icons.ttf:size=10:range=0xf000-0xf0ff (also weight=, chars=,
and face= for one font of a .ttc collection).
Named ranges: ascii, digits, latin1, latin, greek, cyrillic, punctuation, arrows.

Examples:
  dotwire font DejaVuSans.ttf --size 12 --range latin --out sans.ts
  dotwire font Inter.woff2 --size 14 --weight 600 --bpp 4 --chars-from src --out inter.ts
  dotwire font 6x13.pcf.gz --preview "Hello" --out specimen.png
  dotwire font text.bdf icons.ttf:size=10:range=0xf000-0xf0ff --out ui.ts
  dotwire font 5x8.bdf --chars "ąęł" --glyph "♥=.#.#./#####/.###./..#.." --format cgram --out cells.ts`;

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

export function register(program: Command): void {
  program
    .command("font")
    .description("convert and merge fonts: TTF, OTF, WOFF, WOFF2, OTB, BDF, PCF and PSF")
    .argument("<file...>", "font files; each character comes from the first that has it")
    .option("--size <px>", "the em of an outline font (default: a pixel font's natural size)")
    .option("--bpp <bits>", "1, 2 or 4 bits a pixel (default: 1)")
    .option("--weight <number>", "the weight of a variable font, such as 700")
    .option("--chars <text>", "keep these characters (default: all)", collect)
    .option("--range <list>", "keep these ranges, such as latin,0x2190-0x2193,U+20AC", collect)
    .option("--chars-from <path>", "keep ASCII and what the source in this file or folder uses", collect)
    .option("--glyph <char=art>", "redraw a character: rows of # and . parted by /, or a file of such rows", collect)
    .option("--line-height <px>", "from one baseline to the next (default: as designed)")
    .option("--name <name>", "the font's name in the output")
    .option("--no-hinting", "draw the outlines as they are: no grid fitting, no embedded bitmaps")
    .option("--no-kerning", "leave out kerning")
    .option("-o, --out <file>", "write a module (.ts, .js), BDF (.bdf) or a specimen sheet (.png)", collect)
    .addOption(
      new Option("--format <type>", "what to write (default: by the extension)").choices([
        "module",
        "bdf",
        "cgram",
        "png",
      ]),
    )
    .option("--preview <text>", "print this text in the converted font")
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], flags: FontFlags) => {
      const { runFontCommand } = await import("#convert/fonts");
      await runFontCommand(files, flags);
    });
}
