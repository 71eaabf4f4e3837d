export { createEmulator } from "./create-emulator.ts";
export type { ChipEmulator, ChipEmulatorOptions, DecodedCommand, FaultKind, Inspection } from "./types.ts";
