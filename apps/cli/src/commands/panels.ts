import type { Command } from "commander";
import { findPanel, panels } from "#controllers";
import type { Panel } from "#core";

const EXAMPLES = `
Examples:
  dotwire panels
  dotwire panels ssd1325
  dotwire panels --json`;

export function register(program: Command): void {
  program
    .command("panels")
    .description("list the panels, or one panel's features and settings")
    .argument("[name]", "the panel to describe")
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES)
    .action((name: string | undefined, { json }: { json?: boolean }) => {
      const panel = name === undefined ? undefined : findPanel(name);
      if (json) console.log(JSON.stringify(panel ? facts(panel) : panels.map(facts), undefined, 2));
      else console.log((panel ? details(panel) : overview()).join("\n"));
    });
}

function facts({ name, aliases = [], description, controller, surface, bus }: Panel): object {
  const { features, controls, settings = {} } = controller;
  return { name, aliases, description, controller: controller.name, surface, bus, features, controls, settings };
}

function overview(): string[] {
  const controllers = [...new Set(panels.map((panel) => panel.controller))];
  const names = ({ features }: Panel["controller"], safe: boolean) =>
    features.flatMap((feature) => (feature.safe === safe ? [feature.name] : [])).join(", ");
  return [
    ...table([["PANEL", "BUS", "MODULE"], ...panels.map((panel) => [panel.name, panel.bus, panel.description])]),
    "",
    ...table([
      ["CONTROLLER", "SET", "FEATURES"],
      ...controllers.flatMap((controller) => [
        [controller.name, "safe", names(controller, true) || "none"],
        ...(names(controller, false) ? [["", "all adds", names(controller, false)]] : []),
      ]),
    ]),
    "",
    "`dotwire panels NAME` explains a panel's features and settings.",
  ];
}

function details({ name, aliases = [], description, controller, bus, settings: chosen = {} }: Panel): string[] {
  const section = (title: string, rows: string[][]) =>
    rows.length > 0 ? ["", title, ...table(rows.map(([first, ...rest]) => [`  ${first}`, ...rest]))] : [];
  const features = (safe: boolean) =>
    controller.features.flatMap((feature) => (feature.safe === safe ? [[feature.name, feature.description]] : []));
  const settings = Object.entries(controller.settings ?? {}).map(([setting, rule]) => {
    const values = rule === "number" ? "a number" : rule === "boolean" ? "true, false" : rule.join(", ");
    return [setting, setting in chosen ? `${values} (here: ${chosen[setting]})` : values];
  });
  const summary = [
    ["controller", controller.name],
    ["also called", aliases.join(", ")],
    ["default bus", bus],
    ["controls", controller.controls.join(", ")],
  ].filter(([, value]) => value);
  return [
    ...section(`${name}: ${description}`, summary).slice(1),
    ...section("Safe features, on by default:", features(true)),
    ...section("Unconfirmed features, on with --features all or by name:", features(false)),
    ...section("Settings, for --set NAME=VALUE:", settings),
  ];
}

/** Lines up the columns, and wraps the last one to the terminal. */
function table(rows: readonly string[][]): string[] {
  const widths = rows[0].slice(0, -1).map((_, column) => Math.max(...rows.map((row) => row[column].length)) + 2);
  return rows.flatMap((row) => {
    const lead = widths.map((width, column) => row[column].padEnd(width)).join("");
    const room = Math.max(30, (process.stdout.columns || 100) - lead.length);
    const parts = row[widths.length].match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g")) ?? [""];
    return parts.map((part, index) => (index === 0 ? lead : " ".repeat(lead.length)) + part);
  });
}
