import { DotwireError, printable } from "#core";
import { describeError } from "#files/app";
import { startStudio } from "#studio";
import { choosePanel } from "../options.ts";
import { reportError, warn } from "../report.ts";
import { checkApp, loadExample } from "../run/app.ts";
import { Ending, exit } from "../session/ending.ts";
import type { SessionFlags } from "../session/flags.ts";
import { adaptSetup, openSetup, type Setup } from "../session/setup.ts";
import { openBrowser } from "./browser.ts";

export interface StudioFlags extends SessionFlags {
  example?: string;
  port?: number;
  host?: string;
  open: boolean;
}

const DEFAULT_PANELS = "hd44780,us2066,ssd1325,sed1335,t8000";

export async function studio(path: string | undefined, flags: StudioFlags): Promise<void> {
  checkApp(path, flags.example);
  const app =
    path === undefined
      ? { name: flags.example ?? "the demo", exports: await loadExample(flags.example) }
      : { name: path };
  const setups = await openSetups(flags);
  const ending = new Ending();
  const running = await startStudio({
    app,
    setups,
    setupFor: (panel) => adaptSetup({ rotation: flags.rotate, ...setups[0] }, panel),
    port: flags.port,
    host: flags.host,
    token: process.env.DOTWIRE_STUDIO_TOKEN,
    onError: (error) => reportError(describeError(error), error),
    onWarning: warn,
  });
  process.on("uncaughtException", running.report);
  console.log(
    `The studio for ${printable(app.name)} is at\n${running.urls.map((url) => `  ${url}\n`).join("")}Ctrl-C stops it.`,
  );
  if (flags.open) openBrowser(running.urls[0]);
  await ending.reached;
  await running.close();
  await exit();
}

async function openSetups(flags: StudioFlags): Promise<Setup[]> {
  const hasConfig = flags.config !== undefined || flags.hardware;
  const names = (flags.panel ?? (hasConfig ? "" : DEFAULT_PANELS)).split(",").map((name) => name.trim());
  if (names.length === 1) return [await openSetup(flags)];
  const particular = Object.entries({
    "--hardware": flags.hardware,
    "--config": flags.config,
    "--set": flags.set,
    "--bus": flags.bus,
    [`--features ${flags.features}`]: !["safe", "all", "none"].includes(flags.features ?? "safe"),
  }).find(([, isGiven]) => isGiven);
  if (particular) throw new DotwireError(`${particular[0]} is for one panel. Name just that one with --panel.`);
  const panels = new Map(names.map((name) => choosePanel(name)).map((panel) => [panel.name, panel]));
  const { features, cost, stretch, rotate: rotation } = flags;
  return Array.from(panels.values(), (panel) => adaptSetup({ features, cost, stretch, rotation }, panel));
}
