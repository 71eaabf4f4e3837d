import { imageOptions, type ImageFlags } from "../image/flags.ts";
import { checkOutputs, Pictures } from "../output/pictures.ts";
import { hasTerminal } from "../report.ts";
import { Ending, exit } from "../session/ending.ts";
import type { SessionFlags } from "../session/flags.ts";
import { openSetup } from "../session/setup.ts";
import { Tap } from "../session/tap.ts";
import { printGlass } from "../terminal/picture.ts";
import { Screen } from "../terminal/screen.ts";
import { Player } from "./player.ts";
import { openSource } from "./source.ts";

export interface PlayFlags extends SessionFlags, ImageFlags {
  fps?: number;
  loop?: boolean;
}

export async function play(path: string, flags: PlayFlags): Promise<void> {
  const source = await openSource(path);
  checkOutputs(flags, [...source.files, flags.config]);
  const setup = await openSetup(flags);
  const { panel, hardware, rotation: rotate, mirror } = setup;
  const inTerminal = hasTerminal();
  const emulator = inTerminal || Boolean(flags.screenshot ?? flags.gif);
  const tap = await Tap.open(setup, { emulator, trace: flags.trace });
  const pictures = new Pictures(flags, panel.look);
  const ending = inTerminal || hardware ? new Ending() : undefined;
  const player = new Player(setup, tap, pictures, ending);
  const view = () => ({
    panel,
    glass: tap.glass(),
    status: `frame ${player.frames}: ${tap.status}`,
    hints: ["q quit"],
  });
  const screen = inTerminal ? new Screen(view, (key) => key === "q" && ending?.end()) : undefined;
  if (screen) tap.onChange = screen.invalidate;

  let glass;
  try {
    do await player.play(source.frames(panel, { ...imageOptions(flags), rotate, mirror }), flags.fps);
    while (flags.loop && ending && !ending.signal.aborted);
    // A real panel goes dark when the command ends, so it stays until it is stopped.
    if (hardware && setup.onExit !== "keep") await ending?.reached;
    glass = emulator ? tap.glass() : undefined;
  } finally {
    screen?.close();
    await player.stop();
    ending?.settled();
  }
  if (glass) await pictures.save(glass, player.time);
  tap.commit();
  if (glass && inTerminal) printGlass(glass, panel.look);
  // A trace may be going to the same place.
  if (inTerminal || !flags.trace?.startsWith("/dev/")) console.log(player.summary());
  if (ending) await exit();
}
