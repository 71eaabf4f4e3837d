import type { Command } from "commander";
import { addPlanFlags, addRotateFlag } from "../options.ts";
import type { RunFlags } from "../run/run.ts";
import { addSessionFlags } from "../session/flags.ts";

const EXAMPLES = `
In a terminal: arrows, Enter, and Esc for back; p switches the panel, q quits.

Examples:
  dotwire run
  dotwire run app.tsx --panel hd44780 --watch
  dotwire run app.tsx --keys down,enter,up,wait:500 --text --screenshot menu.png
  dotwire run app.tsx --keys down,down,enter --gif tour.gif
  dotwire run app.tsx --hardware`;

export function register(program: Command): void {
  const command = program
    .command("run")
    .description("run an app in the terminal, on a real panel, or from a list of keys")
    .argument("[app]", "a .tsx, .ts or .js file whose default export is a component (default: the demo)")
    .option("--example <name>", "run a built-in example instead of a file")
    .option("--watch", "reload when a file is saved, and keep the place in the menu")
    .option("--keys <list>", "press up, down, left, right, enter, back or wait:MS on a virtual clock, then exit")
    .option("--text", "print the last screen as text");
  addSessionFlags(addRotateFlag(addPlanFlags(command)))
    .addHelpText("after", EXAMPLES)
    .action(async (app: string | undefined, flags: RunFlags) => (await import("../run/run.ts")).run(app, flags));
}
