import type { Command } from "commander";
import { addPlanFlags, addRotateFlag, numberFrom } from "../options.ts";
import { addConfigFlags } from "../session/flags.ts";
import type { StudioFlags } from "../studio/studio.ts";

const EXAMPLES = `
--panel takes a list too. Each panel runs its own copy of the app, so name just
one if the app must run only once.

Examples:
  dotwire studio
  dotwire studio app.tsx
  dotwire studio app.tsx --panel hd44780-20x4,ssd1306
  dotwire studio app.tsx --port 8080 --no-open
  dotwire studio app.tsx --hardware --host 0.0.0.0`;

export function register(program: Command): void {
  const command = program
    .command("studio")
    .description("develop an app in the browser, on every panel at once")
    .argument("[app]", "a .tsx, .ts or .js file whose default export is a component (default: the demo)")
    .option("--example <name>", "show a built-in example instead of a file")
    .option("--port <number>", "the port to listen on (default: the first free from 4680)", numberFrom(0, 65535, true))
    .option("--host <address>", "the address to listen on; beyond loopback, a token is required (default: 127.0.0.1)")
    .option("--no-open", "do not open a browser");
  addConfigFlags(addRotateFlag(addPlanFlags(command, "hd44780, us2066, ssd1325, sed1335 and t8000")))
    .addHelpText("after", EXAMPLES)
    .action(async (app: string | undefined, flags: StudioFlags) =>
      (await import("../studio/studio.ts")).studio(app, flags),
    );
}
