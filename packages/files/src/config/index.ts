export { checkConfig } from "./check.ts";
export { findConfig, loadConfig, readConfig } from "./load.ts";
export { probePathFor, readProbeFile, withProbeAnswers } from "./probe-file.ts";
export type { HardwareConfig, LoadedConfig, ProbeAnswers, ProbeFile } from "./types.ts";
