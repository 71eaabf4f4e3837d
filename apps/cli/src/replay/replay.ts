import { busNamed, DotwireError, type Glass, type Panel, type Violation } from "#core";
import { createEmulator } from "#emulator";
import { MIB, readText, refuseOverwriting, writeOutput } from "#files";
import { parseTrace, type Trace, type TracePart } from "#transports";
import { choosePanel, type PanelFlags } from "../options.ts";
import { plural, warn } from "../report.ts";

export interface ReplayFlags extends PanelFlags {
  screenshot?: string;
  json?: boolean;
  strict?: boolean;
}

const MAX_TRACE_BYTES = 64 * MIB;
const WARNINGS_SHOWN = 5;

export async function replay(path: string, flags: ReplayFlags): Promise<void> {
  if (flags.screenshot) refuseOverwriting(flags.screenshot, [path]);
  const trace = parseTrace(readText(path, MAX_TRACE_BYTES), path);
  const panel = panelOf(trace, path, flags);
  const bus = busNamed(flags.bus ?? trace.bus ?? panel.bus);
  let line = 0;
  let warnings = 0;
  const onViolation = ({ kind, message }: Violation) => {
    if (flags.strict || kind !== "timing") throw new DotwireError(`${path}:${line}: ${message}`);
    if (warnings++ < WARNINGS_SHOWN) warn(`${path}:${line}: ${message}`);
  };
  const emulator = createEmulator(panel, { bus, stretch: flags.stretch, onViolation });
  const feed = ({ commands, lines }: TracePart) =>
    commands.forEach((event, index) => {
      line = lines[index];
      emulator.feed([event]);
    });
  for (const frame of trace.frames.length > 0 ? trace.frames : [trace.tail]) feed(frame);
  const glass = emulator.glass();
  if (trace.frames.length > 0) feed(trace.tail);
  if (warnings > WARNINGS_SHOWN) warn(`${plural(warnings - WARNINGS_SHOWN, "more timing fault")} not shown`);
  if (flags.screenshot) writeOutput(flags.screenshot, (await import("#files/images")).encodeGrayPng(glass.bitmap));
  if (flags.json) console.log(JSON.stringify(describe(glass)));
}

function panelOf(trace: Trace, path: string, flags: PanelFlags): Panel {
  const name = flags.panel ?? trace.panel ?? trace.controller;
  if (!name) throw new DotwireError(`${path} does not name its controller. Add --panel NAME.`);
  const panel = choosePanel(name);
  if (trace.controller && trace.controller !== panel.controller.name) {
    throw new DotwireError(
      `${path} was recorded on the ${trace.controller}, not the ${panel.controller.name}. Leave out --panel.`,
    );
  }
  return choosePanel(panel, [...(trace.settings ?? []), ...(flags.set ?? [])]);
}

function describe({ cells, bitmap }: Glass): object {
  if (cells) return { codes: cells.codes, cgram: cells.cgram };
  const { width, height, depth, pixels } = bitmap;
  const levels = Array.from({ length: height }, (_, y) => Array.from(pixels.subarray(y * width, (y + 1) * width)));
  return { width, height, depth, levels };
}
