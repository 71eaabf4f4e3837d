import { DotwireError } from "#core";
import { checkOutputs } from "../output/pictures.ts";
import { hasTerminal } from "../report.ts";
import { exit } from "../session/ending.ts";
import type { SessionFlags } from "../session/flags.ts";
import { openSetup } from "../session/setup.ts";
import { checkApp } from "./app.ts";
import { parseScript } from "./script.ts";

export interface RunFlags extends SessionFlags {
  example?: string;
  watch?: boolean;
  keys?: string;
  text?: boolean;
}

export async function run(path: string | undefined, flags: RunFlags): Promise<void> {
  const asksForScript = flags.keys !== undefined || Boolean(flags.text ?? flags.screenshot ?? flags.gif);
  if (flags.watch && path === undefined)
    throw new DotwireError("--watch needs a file. Try: dotwire run app.tsx --watch");
  if (flags.watch && asksForScript) {
    throw new DotwireError("--watch keeps running, and --keys, --text, --screenshot and --gif exit. Choose one way.");
  }
  const steps = parseScript(flags.keys ?? "");
  checkOutputs(flags, [path, flags.config]);
  checkApp(path, flags.example);

  const setup = await openSetup(flags);
  if (asksForScript || !(hasTerminal() || setup.hardware || flags.watch)) {
    await (await import("./scripted.ts")).runScript(path, steps, setup, flags);
  } else await (await import("./live.ts")).runLive(path, setup, flags);
  await exit();
}
