import { chooseFeatures, type Controller } from "#core";
import type { HardwareConfig, ProbeAnswers } from "#files/config";

export function describeAnswers({ features = {}, settings = {}, rotation, mirror }: ProbeAnswers): string[] {
  const named = (works: boolean) => Object.keys(features).filter((name) => features[name] === works);
  const facts: [string, string[]][] = [
    ["picture", [rotation ? `turned by ${rotation}` : "", mirror ? "mirrored" : ""].filter(Boolean)],
    ["settings", Object.entries(settings).map(([name, value]) => `${name}=${value}`)],
    ["confirmed", named(true)],
    ["left off", named(false)],
  ];
  const lines = facts
    .filter(([, items]) => items.length > 0)
    .map(([label, items]) => label.padEnd(11) + items.join(", "));
  return lines.length > 0 ? lines : ["The defaults suit this panel."];
}

/** The fields of a config that win over an answer. `merged` is that config with the answers filled in. */
export function overridingFields(answers: ProbeAnswers, merged: HardwareConfig, controller: Controller): string[] {
  const chosen = chooseFeatures(controller, merged.features);
  const overrides = {
    features: Object.entries(answers.features ?? {}).some(([name, works]) => chosen.has(name) !== works),
    settings: Object.entries(answers.settings ?? {}).some(([name, value]) => merged.settings?.[name] !== value),
    rotation: merged.rotation !== answers.rotation,
    mirror: merged.mirror !== answers.mirror,
  };
  return Object.entries(overrides).flatMap(([field, differs]) => (differs ? [field] : []));
}
