#!/usr/bin/env node
import { Command } from "commander";
import { DotwireError, messageOf, printable } from "#core";
import { packageVersion } from "#files";

/** Each module adds one command. Only the one asked for is loaded, which keeps start-up short. */
const COMMANDS: Record<string, () => Promise<{ register(program: Command): void }>> = {
  init: () => import("./commands/init.ts"),
  run: () => import("./commands/run.ts"),
  studio: () => import("./commands/studio.ts"),
  build: () => import("./commands/build.ts"),
  play: () => import("./commands/play.ts"),
  replay: () => import("./commands/replay.ts"),
  panels: () => import("./commands/panels.ts"),
  font: () => import("./commands/font.ts"),
  image: () => import("./commands/image.ts"),
  doctor: () => import("./commands/doctor.ts"),
  probe: () => import("./commands/probe.ts"),
};

/** Commander's complaint in our form, with the likely fix where it names none. */
function complaint(text: string): string {
  const file = /unknown command '(.*\.[cm]?[jt]sx?)'/i.exec(text)?.[1];
  const advice = file
    ? `To run it: dotwire run ${file}\n`
    : text.includes("too many arguments")
      ? "Put quotes around a path or a value that holds spaces.\n"
      : "";
  return printable(text.replace(/^error:/, "dotwire:") + advice);
}

const program = new Command("dotwire")
  .description("Preact menus for low-resolution displays")
  .version(packageVersion())
  .configureOutput({ outputError: (text, write) => write(complaint(text)) })
  .showHelpAfterError("Add --help to see the options and examples.")
  .addHelpText("after", "\nExamples:\n  dotwire run\n  dotwire init my-app\n  dotwire studio app.tsx");

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  const asked = process.argv[2];
  for (const load of Object.hasOwn(COMMANDS, asked) ? [COMMANDS[asked]] : Object.values(COMMANDS)) {
    (await load()).register(program);
  }
  await program.parseAsync();
} catch (error) {
  const stack = process.env.DOTWIRE_DEBUG && error instanceof Error ? error.stack : undefined;
  const advice = stack || error instanceof DotwireError ? "" : " (set DOTWIRE_DEBUG=1 to see where)";
  process.stderr.write(`dotwire: ${printable(stack ?? messageOf(error))}${advice}\n`, () => process.exit(1));
}
