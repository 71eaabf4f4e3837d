import {
  busNamed,
  chooseFeatures,
  DotwireError,
  type Bus,
  type Input,
  type Panel,
  type PlanOptions,
  type Transport,
} from "#core";
import type { HardwareConfig } from "#files/config";
import { choosePanel, DEFAULT_PANEL } from "../options.ts";
import type { SessionFlags } from "./flags.ts";

/** The panel that a command drives, and how. */
export interface Setup extends PlanOptions, Pick<HardwareConfig, "rotation" | "mirror" | "refreshEvery" | "onExit"> {
  readonly panel: Panel;
  readonly bus: Bus;
  /** Absent when the panel is only emulated. */
  readonly hardware?: Transport;
  readonly inputs?: readonly Input[];
}

/** Joins the flags with the config, if one is asked for, and opens its hardware. Flags win. */
export async function openSetup(flags: SessionFlags): Promise<Setup> {
  const wantsConfig = flags.config !== undefined || flags.hardware;
  const loaded = wantsConfig ? await (await import("#files/config")).loadConfig(flags.config) : undefined;
  const configured = loaded && choosePanel(loaded.panel);
  const named = choosePanel(flags.panel ?? configured ?? DEFAULT_PANEL);
  // What a config says of its own module does not hold for another.
  const facts = named.name === configured?.name ? loaded : undefined;
  const settings = Object.entries(facts?.settings ?? {}).map(([name, value]) => `${name}=${value}`);
  const chosen = {
    panel: choosePanel(named, [...settings, ...(flags.set ?? [])]),
    features: flags.features ?? facts?.features,
    stretch: flags.stretch ?? loaded?.stretch,
    rotation: flags.rotate ?? facts?.rotation,
    mirror: facts?.mirror,
    refreshEvery: loaded?.refreshEvery,
    onExit: loaded?.onExit,
  };
  chooseFeatures(named.controller, chosen.features);
  if (!loaded || (!loaded.bus && !flags.hardware)) {
    return { ...chosen, cost: flags.cost, bus: busNamed(flags.bus ?? named.bus) };
  }
  if (flags.bus) throw new DotwireError(`--bus is for emulated panels. Change the bus in ${loaded.path} instead.`);
  const { openHardware } = await import("dotwire/hardware");
  const { transport, inputs } = await openHardware({ ...loaded, ...chosen, settings: undefined });
  return { ...chosen, cost: flags.cost, bus: transport.bus ?? busNamed(named.bus), hardware: transport, inputs };
}

/** Another emulated panel, with those of the choices that mean the same on every panel. */
export function adaptSetup({ features, cost, stretch, rotation, mirror }: Partial<Setup>, panel: Panel): Setup {
  const general = features === "all" || features === "none" ? features : undefined;
  const turned = panel.surface.kind === "pixels" ? { rotation, mirror } : {};
  return { panel, bus: busNamed(panel.bus), features: general, cost, stretch, ...turned };
}
