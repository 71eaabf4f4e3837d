// Not in index.ts, so that an app which only reads its config does not load the code for writing files.
import { writeOutput } from "../write.ts";
import { keyOf, probeFile, readProbeFile } from "./probe-file.ts";
import type { HardwareConfig, ProbeAnswers, ProbeFile } from "./types.ts";

/** Replaces the answers for `panel`, given as the config gives it, and keeps those for other panels. */
export function saveProbeAnswers(path: string, panel: HardwareConfig["panel"], given: ProbeAnswers): void {
  const content: ProbeFile = { version: 1, panels: { ...readProbeFile(path).panels, [keyOf(panel)]: given } };
  probeFile(content, "");
  writeOutput(path, `${JSON.stringify(content, undefined, 2)}\n`);
}
