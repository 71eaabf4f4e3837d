import { setFlagsFromString } from "node:v8";
import { DotwireError, printable } from "#core";
import { SMALL_HEAP_FLAGS } from "#files";
import { appOf, describeError, ModuleWatcher } from "#files/app";
import { screenText } from "#testing";
import { hasTerminal, reportError } from "../report.ts";
import { Ending } from "../session/ending.ts";
import type { Setup } from "../session/setup.ts";
import { Screen } from "../terminal/screen.ts";
import { loadApp } from "./app.ts";
import type { RunFlags } from "./run.ts";
import { Stage } from "./stage.ts";
import { TerminalControls } from "./terminal-controls.ts";

/** Milliseconds between redraws while the chip fades by itself. */
const FADE_STEP = 100;

/** Runs an app until it is stopped. A terminal, if there is one, shows the panel and sends it keys. */
export async function runLive(path: string | undefined, setup: Setup, flags: RunFlags): Promise<void> {
  const watched = flags.watch ? path : undefined;
  const app = watched === undefined ? await loadApp(path, flags.example) : undefined;
  const ending = new Ending();
  let screen: Screen | undefined;
  let reloadError: string | undefined;
  let crash: DotwireError | undefined;
  const redraw = () => screen?.invalidate();
  const onError = (error: unknown) => reportError(describeError(error), error);
  const emulator = hasTerminal() || !setup.hardware;
  const stage = await Stage.open(setup, { emulator, trace: flags.trace, onChange: redraw, onError });
  const controls = new TerminalControls(stage, ending, !setup.hardware && !flags.trace);
  if (hasTerminal()) {
    screen = new Screen(
      () => ({ ...controls.view(), error: reloadError }),
      (key) => void controls.press(key).catch(onError).finally(redraw),
    );
    setInterval(() => (stage.display.controls().fade ?? "off") !== "off" && redraw(), FADE_STEP);
  }
  process.on("uncaughtException", (error) => {
    if (watched !== undefined) return onError(error);
    crash ??= new DotwireError(describeError(error), { cause: error });
    ending.end();
  });

  if (app) stage.show(app);
  const watcher =
    watched === undefined
      ? undefined
      : new ModuleWatcher(watched, {
          // An old error under the panel would look as if the save had not mended it.
          onSave: () => screen?.clearOutput(),
          onLoad([exports]) {
            stage.show(appOf(exports, watched));
            reloadError = undefined;
            redraw();
            if (!screen && !setup.hardware) printText(stage);
          },
          onError(error) {
            reloadError = describeError(error);
            if (screen) redraw();
            else onError(error);
          },
        });
  // A module that never finishes loading must not keep the command from ending.
  void watcher?.start();
  setFlagsFromString(SMALL_HEAP_FLAGS);
  await ending.reached;
  watcher?.close();
  // The panel goes first: writing to a terminal that has hung up ends the process.
  await stage.display.close({ keepPicture: setup.onExit === "keep" });
  screen?.close();
  stage.tap.commit();
  if (crash) throw crash;
}

function printText({ display, tap }: Stage): void {
  console.log(`${printable(screenText(display, tap.glass()).join("\n"))}\n`);
}
