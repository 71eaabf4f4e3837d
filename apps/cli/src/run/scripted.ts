import { DotwireError, printable } from "#core";
import { describeError } from "#files/app";
import { LiveDisplay, type DisplayOptions } from "#runtime";
import { KEY_INTERVAL, screenText } from "#testing";
import { Pictures } from "../output/pictures.ts";
import { hasTerminal, reportError, warn } from "../report.ts";
import type { Setup } from "../session/setup.ts";
import { Tap } from "../session/tap.ts";
import { printGlass } from "../terminal/picture.ts";
import { loadApp } from "./app.ts";
import type { RunFlags } from "./run.ts";
import type { Step } from "./script.ts";
import { realTime, startVirtualTime } from "./time.ts";

/** Milliseconds that a GIF adds before the first key and after the last, so that both ends can be read. */
const GIF_REST = 700;

/** Plays a list of keys, writes what was asked for, and returns. A real panel gets real time. */
export async function runScript(
  path: string | undefined,
  steps: readonly Step[],
  setup: Setup,
  flags: RunFlags,
): Promise<void> {
  const { panel, hardware } = setup;
  const time = hardware ? realTime : await startVirtualTime();
  const app = await time.finish(loadApp(path, flags.example));
  const tap = await Tap.open(setup, { emulator: true, trace: flags.trace });
  const pictures = new Pictures(flags, panel.look);
  let start = performance.now();
  tap.onChange = () => pictures.add(tap.glass, performance.now() - start);

  let lastError = "";
  const onError = (error: unknown) => {
    // Each key dismisses the error screen and tries again, which may well end in the same error.
    if (describeError(error) !== lastError) reportError((lastError = describeError(error)), error);
    process.exitCode = 1;
  };
  process.on("uncaughtException", onError);
  const { display, flush } = openImpatientDisplay({ ...setup, transport: tap, onError });
  const pass = async (milliseconds: number) => {
    display.update();
    await time.pass(milliseconds).catch(onError);
    await flush();
  };

  try {
    display.render(app);
    await pass(0);
    start -= GIF_REST;
    for (const step of steps) {
      if (typeof step === "string") display.press(step);
      await pass(typeof step === "string" ? KEY_INTERVAL : step);
    }
    const glass = tap.glass();
    const wantsFile = flags.screenshot ?? flags.gif ?? flags.trace;
    const text = flags.text || (!wantsFile && !hasTerminal()) ? screenText(display, glass) : undefined;
    await pictures.save(glass, performance.now() - start + GIF_REST);
    if (text) process.stdout.write(text.map((line) => `${printable(line)}\n`).join(""));
    else if (!wantsFile) printGlass(glass, panel.look);
  } finally {
    await display.close();
  }
  tap.commit();
}

/** The frame loop would wait for a lost bus to return. A script has to end, so this `flush` fails instead. */
function openImpatientDisplay(options: DisplayOptions): { display: LiveDisplay; flush: () => Promise<void> } {
  let wake = () => {};
  // A loss is announced just before it is recorded as the fault.
  const onWarning = (message: string) => queueMicrotask(() => (display.fault ? wake() : warn(message)));
  const display: LiveDisplay = new LiveDisplay({ ...options, onWarning });
  const flush = async () => {
    if (!display.fault) await Promise.race([display.flush(), new Promise<void>((resolve) => (wake = resolve))]);
    if (display.fault) throw new DotwireError(`The panel cannot be reached: ${display.fault.message}`);
  };
  return { display, flush };
}
