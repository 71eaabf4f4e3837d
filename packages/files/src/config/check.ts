import { isRecord } from "../json.ts";
import { between, choice, fields, flag, list, optional, refuseNewer, rule, table, text } from "./rules.ts";
import type { Rule } from "./rules.ts";
import type { HardwareConfig } from "./types.ts";
import { busRule, inputRule } from "./wiring-rules.ts";

const setting = rule("text, a number, true or false", (value) =>
  ["string", "number", "boolean"].includes(typeof value),
);

/** The fields that `dotwire probe` can answer too. */
export const probedRules = {
  settings: optional(table(setting, 'an object such as { rom: "a02" }')),
  rotation: optional(choice(0, 90, 180, 270)),
  mirror: flag,
};

const FEATURES = '"safe", "all", "none" or a list of feature names';
const features: Rule = (value, path) =>
  (Array.isArray(value) ? list(text("a feature's name"), FEATURES) : text(FEATURES))(value, path);

const DAY = 86_400_000;

const config = fields<HardwareConfig>({
  version: optional(choice(1)),
  panel: rule("a name that `dotwire panels` lists, or a Panel object", (value) =>
    isRecord(value)
      ? typeof value.name === "string" && isRecord(value.controller) && isRecord(value.surface)
      : typeof value === "string",
  ),
  bus: optional(busRule),
  inputs: optional(list(inputRule, 'a list, such as [{ type: "encoder", a: 5, b: 6, enter: 13 }]')),
  features: optional(features),
  stretch: optional(between(1, 100)),
  refreshEvery: optional(
    rule(
      `milliseconds from 100 to ${DAY}, or 0 for never`,
      (value) => value === 0 || (typeof value === "number" && value >= 100 && value <= DAY),
    ),
  ),
  onExit: optional(choice("blank", "keep")),
  ...probedRules,
});

/** Checks each field by itself. Whether panel, bus and pins suit each other is checked when they are opened. */
export function checkConfig(value: unknown): asserts value is HardwareConfig {
  refuseNewer(value);
  config(value, "");
}
