import { busNamed, DotwireError, messageOf, type Glass, type Panel, type Violation } from "#core";
import { createEmulator } from "#emulator";
import { MIB, readText } from "#files";
import { parseTrace, type Trace, type TracePart } from "#transports";
import { choosePanel, type PanelFlags } from "../options.ts";
import { checkOutputs, Pictures } from "../output/pictures.ts";
import { plural, warn } from "../report.ts";
import type { PictureFlags } from "../session/flags.ts";
import { printGlass } from "../terminal/picture.ts";
import { formatListing } from "./listing.ts";

export interface ReplayFlags extends PanelFlags, PictureFlags {
  json?: boolean;
  explain?: boolean;
  strict?: boolean;
}

const MAX_TRACE_BYTES = 64 * MIB;
const WARNINGS_SHOWN = 5;
/** A trace does not say when its frames were sent, so a GIF gives each this many milliseconds. */
const FRAME_DELAY = 200;

export async function replay(path: string, flags: ReplayFlags): Promise<void> {
  checkOutputs(flags, [path]);
  if (flags.json && flags.explain) throw new DotwireError("--json and --explain both print. Choose one.");
  const trace = parseTrace(readText(path, MAX_TRACE_BYTES), path);
  const frames = trace.frames.length > 0 ? trace.frames : [trace.tail];
  if (frames.every((frame) => frame.commands.length === 0)) {
    throw new DotwireError(`${path} holds no bus events. Record a trace with \`dotwire run --trace FILE\`.`);
  }
  const panel = panelOf(trace, path, flags);
  const bus = flags.bus === undefined ? inFile(path, () => busNamed(trace.bus ?? panel.bus)) : busNamed(flags.bus);
  const judge = new Judge(path, flags.strict ?? false);
  const emulator = createEmulator(panel, { bus, stretch: flags.stretch, onViolation: judge.hear });
  // Listing needs a frame's events together, and line numbers need them apart, so it has an emulator of its own.
  const explainer = flags.explain ? createEmulator(panel, { bus, onViolation() {} }) : undefined;
  const feed = (title: string, { commands, lines }: TracePart) => {
    if (explainer) console.log(formatListing(title, commands, explainer.explain(commands), bus));
    commands.forEach((event, index) => {
      judge.line = lines[index];
      emulator.feed([event]);
    });
  };

  const pictures = new Pictures(flags, panel.look);
  frames.forEach((frame, index) => {
    feed(`frame ${index + 1}`, frame);
    pictures.add(() => emulator.glass(), index * FRAME_DELAY);
  });
  const glass = emulator.glass();
  if (trace.frames.length > 0 && trace.tail.commands.length > 0) feed("after the last frame", trace.tail);
  emulator.endFrame();
  judge.finish();

  await pictures.save(glass, frames.length * FRAME_DELAY);
  if (flags.json) console.log(JSON.stringify(describe(glass)));
  if (flags.json || flags.explain || flags.screenshot || flags.gif) return;
  printGlass(glass, panel.look);
  console.log(`${panel.name}: ${plural(frames.length, "frame")}, ${plural(judge.timingFaults, "timing fault")}`);
}

/** Gives the emulator's complaints their line. Timing faults are warnings unless it is strict; the rest are errors. */
class Judge {
  line = 0;
  timingFaults = 0;
  readonly #path: string;
  readonly #strict: boolean;

  constructor(path: string, strict: boolean) {
    this.#path = path;
    this.#strict = strict;
  }

  readonly hear = ({ kind, message }: Violation): void => {
    const placed = `${this.#path}:${this.line}: ${message}`;
    if (this.#strict || kind !== "timing") throw new DotwireError(placed);
    if (this.timingFaults++ < WARNINGS_SHOWN) warn(placed);
  };

  finish(): void {
    if (this.timingFaults > WARNINGS_SHOWN)
      warn(`${plural(this.timingFaults - WARNINGS_SHOWN, "more timing fault")} not shown`);
  }
}

/** Names the file in an error about one of its opening comments. */
function inFile<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new DotwireError(`${path}: ${messageOf(error)}`, { cause: error });
  }
}

function panelOf(trace: Trace, path: string, flags: PanelFlags): Panel {
  const recorded = trace.panel ?? trace.controller;
  if (flags.panel === undefined && !recorded)
    throw new DotwireError(`${path} does not name its controller. Add --panel NAME.`);
  const panel = flags.panel === undefined ? inFile(path, () => choosePanel(recorded ?? "")) : choosePanel(flags.panel);
  if (trace.controller && trace.controller !== panel.controller.name) {
    throw new DotwireError(
      `${path} was recorded on the ${trace.controller}, not the ${panel.controller.name}. Leave out --panel, or correct the trace's "# controller:" line.`,
    );
  }
  return choosePanel(
    inFile(path, () => choosePanel(panel, trace.settings)),
    flags.set,
  );
}

function describe({ cells, bitmap }: Glass): object {
  if (cells) return { codes: cells.codes, cgram: cells.cgram };
  const { width, height, depth, pixels } = bitmap;
  const levels = Array.from({ length: height }, (_, y) => Array.from(pixels.subarray(y * width, (y + 1) * width)));
  return { width, height, depth, levels };
}
