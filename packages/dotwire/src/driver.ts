import type { Emulator, EmulatorOptions, Panel } from "#core";
import { findPanel } from "#controllers";
import { createEmulator as createChipEmulator } from "#emulator";

export { findPanel };
export { photograph, type Photograph, type PhotographOptions } from "#emulator";
export { busNamed, CellGrid, CommandWriter } from "#core";
export type {
  Backend,
  BackendSetup,
  Bus,
  BusEvent,
  Cell,
  Commands,
  Controller,
  Costs,
  Emulator,
  EmulatorOptions,
  Feature,
  Frame,
  Glass,
  Input,
  Panel,
  Surface,
  Transport,
} from "#core";

/** An emulator of a panel's chip: feed it commands, and look at its glass. */
export function createEmulator(panel: string | Panel, options?: EmulatorOptions): Emulator {
  return createChipEmulator(findPanel(panel), options);
}
