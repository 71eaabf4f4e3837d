export { createEmulator } from "./create-emulator.ts";
export { photograph, type Photograph, type PhotographOptions } from "./photograph.ts";
export type { ChipEmulator, ChipEmulatorOptions, DecodedCommand, FaultKind, Inspection } from "./types.ts";
