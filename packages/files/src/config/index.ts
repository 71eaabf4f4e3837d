export { checkConfig } from "./check.ts";
export { findConfig, loadConfig } from "./load.ts";
export { probePathFor, readProbeFile, saveProbeAnswers } from "./probe-file.ts";
export type { HardwareConfig, LoadedConfig, ProbeAnswers, ProbeFile } from "./types.ts";
