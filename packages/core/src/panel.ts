import type { Backend, BackendSetup, ControlName } from "./backend.ts";
import type { Depth } from "./bitmap.ts";
import type { Emulator, EmulatorOptions } from "./emulator.ts";
import { oneOf } from "./errors.ts";

/** What there is to draw on. */
export type Surface =
  | { readonly kind: "pixels"; readonly width: number; readonly height: number; readonly depth: Depth }
  | { readonly kind: "cells"; readonly columns: number; readonly rows: number };

/** Facts about a module that its chip cannot report, such as `rom: "a02"`. Each controller names its own. */
export type PanelSettings = Readonly<Record<string, string | number | boolean>>;

/** A display module: a controller with a piece of glass. */
export interface Panel {
  /** What `--panel` takes, in lower case. */
  readonly name: string;
  /** Other names that it answers to, such as the module's part number. */
  readonly aliases?: readonly string[];
  readonly description: string;
  readonly controller: Controller;
  readonly surface: Surface;
  /** The name of its default bus. */
  readonly bus: string;
  readonly look: PanelLook;
  readonly settings?: PanelSettings;
}

/** How the module looks, for previews. Colours are `#rrggbb`. */
export interface PanelLook {
  readonly technology: "oled" | "stn";
  readonly lit: string;
  /** A dot at level 0. */
  readonly unlit: string;
  /** The glass between and around the dots. */
  readonly backdrop: string;
}

/** A way of saving bytes that can be switched on and off by name. */
export interface Feature {
  readonly name: string;
  readonly description: string;
  /** Working drivers rely on it, or the datasheet states it without doubt. */
  readonly safe: boolean;
}

/** What a chip can draw by itself. */
export interface NativeSupport {
  /** Its ROM font: a run's corner must be a multiple of `alignX` and `alignY`. */
  readonly text?: { readonly alignX: number; readonly alignY: number; has(char: string): boolean };
  /** Lines and circles. */
  readonly shapes?: boolean;
}

/** A display chip. */
export interface Controller {
  readonly name: string;
  readonly features: readonly Feature[];
  /** The controls that its backend acts on. */
  readonly controls: readonly ControlName[];
  /** The settings that a panel may give, each with its allowed values or its type. */
  readonly settings?: Readonly<Record<string, readonly (string | number)[] | "number" | "boolean">>;
  readonly native?: NativeSupport;
  /** Content on a grid of this many pixels is cheapest to send. */
  readonly grid?: number;
  createBackend(setup: BackendSetup): Backend;
  /** For a chip defined outside dotwire. The built-in chips' emulators are found by `name`. */
  createEmulator?(panel: Panel, options: EmulatorOptions): Emulator;
}

/**
 * Reads a choice of features: `safe`, `all`, `none`, or a list such as `copy,no-start-line`.
 * A list starts from the safe set, unless it begins with `all` or `none`.
 */
export function chooseFeatures(controller: Controller, choice: string | readonly string[] = "safe"): Set<string> {
  const names = controller.features.map((feature) => feature.name);
  const safe = controller.features.filter((feature) => feature.safe).map((feature) => feature.name);
  const sets = new Map([
    ["safe", safe],
    ["all", names],
    ["none", []],
  ]);
  let chosen = new Set(safe);
  for (const entry of typeof choice === "string" ? choice.split(",") : choice) {
    const word = entry.trim().toLowerCase();
    const known = (name: string) => oneOf(`${controller.name} feature`, name, [...sets.keys(), ...names]);
    if (sets.has(word)) chosen = new Set(sets.get(word));
    else if (word.startsWith("no-")) chosen.delete(known(word.slice(3)));
    else if (word) chosen.add(known(word));
  }
  return chosen;
}
