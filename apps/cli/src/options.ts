import { InvalidArgumentError, Option, type Command } from "commander";
import { findPanel } from "#controllers";
import { DotwireError, withSettings, type Panel, type PlanOptions } from "#core";

export const DEFAULT_PANEL = "ssd1325";

export interface PanelFlags {
  panel?: string;
  set?: string[];
  bus?: string;
  stretch?: number;
}

export interface PlanFlags extends PanelFlags {
  features?: string;
  cost?: PlanOptions["cost"];
}

/** Makes a flag's parser that takes a number in a range. */
export function numberFrom(low: number, high: number, whole = false): (text: string) => number {
  return (text) => {
    const value = text.trim() ? Number(text) : NaN;
    if (value >= low && value <= high && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Use a ${whole ? "whole " : ""}number from ${low} to ${high}.`);
  };
}

/** Adds the flags that say which panel is meant, and how it is wired. */
export function addPanelFlags(command: Command, defaultPanel: string = DEFAULT_PANEL): Command {
  const collect = (value: string, earlier: string[] = []) => [...earlier, value];
  return command
    .option("-p, --panel <name>", `a name from \`dotwire panels\` (default: ${defaultPanel})`)
    .option("--set <name=value>", "a setting of the panel, such as rom=a02; may be repeated", collect)
    .option("--bus <name>", "the bus that sets the timing, such as spi@8MHz or i2c (default: the panel's)")
    .option("--stretch <factor>", "multiply the chip's execution times, for slow clones", numberFrom(1, 100));
}

/** Adds the panel's flags and those that steer its planner. */
export function addPlanFlags(command: Command, defaultPanel?: string): Command {
  return addPanelFlags(command, defaultPanel)
    .option("--features <list>", "safe (default), all, none, or names to add; no-NAME takes one away")
    .addOption(new Option("--cost <what>", "what the planner minimises; default: time").choices(["time", "bytes"]));
}

/** The panel with settings written as `name=value`. */
export function choosePanel(name: string | Panel, settings: readonly string[] = []): Panel {
  const panel = findPanel(name);
  return withSettings(panel, Object.fromEntries(settings.map((text) => readSetting(panel, text))));
}

function readSetting(panel: Panel, text: string): [string, string | number | boolean] {
  const [, typedName, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (!typedName) throw new DotwireError(`Cannot read the setting ${JSON.stringify(text)}. Write it as name=value.`);
  const lower = value.toLowerCase();
  const rules = Object.entries(panel.controller.settings ?? {});
  const [name = typedName, rule = []] = rules.find(([known]) => known.toLowerCase() === typedName.toLowerCase()) ?? [];
  if (rule === "number") return [name, value && Number.isFinite(Number(value)) ? Number(value) : value];
  if (rule === "boolean") return [name, lower === "true" || lower === "false" ? lower === "true" : value];
  return [name, rule.find((choice) => String(choice).toLowerCase() === lower) ?? value];
}

export function addRotateFlag(command: Command): Command {
  return command.option("--rotate <degrees>", "turn the picture clockwise by 90, 180 or 270", (text) => {
    if (["0", "90", "180", "270"].includes(text)) return Number(text);
    throw new InvalidArgumentError("Use 0, 90, 180 or 270.");
  });
}
