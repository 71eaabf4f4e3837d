import { busNamed, busTime, countBytes, createBackend } from "#core";
import { refuseOverwriting } from "#files";
import { choosePanel, DEFAULT_PANEL, type PlanFlags } from "../options.ts";
import { openTraceFile } from "../output/trace-file.ts";
import { formatTime, plural, warn } from "../report.ts";
import { openSource } from "./source.ts";

export interface PlayFlags extends PlanFlags {
  trace?: string;
}

export async function play(path: string, flags: PlayFlags): Promise<void> {
  const panel = choosePanel(flags.panel ?? DEFAULT_PANEL, flags.set);
  const bus = busNamed(flags.bus ?? panel.bus);
  const backend = createBackend(panel, { ...flags, bus, warn });
  const source = await openSource(path, {});
  if (flags.trace) refuseOverwriting(flags.trace, source.files);
  const trace = flags.trace ? openTraceFile(flags.trace, panel, bus) : undefined;
  let [count, bytes, micros] = [0, 0, 0];
  await trace?.write(backend.start());
  for (const { frame } of source.frames(panel)) {
    const commands = backend.draw(frame);
    await trace?.write(commands);
    trace?.endFrame?.();
    if (count++ === 0) continue;
    bytes += countBytes(commands);
    micros += busTime(commands, bus);
  }
  await trace?.write(backend.stop());
  trace?.commit();
  console.log(
    `${plural(count, "frame")}; after the first, ${plural(bytes, "byte")} and ${formatTime(micros)} on ${bus.name}`,
  );
}
