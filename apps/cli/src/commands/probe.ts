import type { Command } from "commander";

const EXAMPLES = `
It shows test patterns and asks what you see: the way up, the order of grays, the character
ROM, and each feature that no one has confirmed on glass. The answers go into
dotwire.probe.json, beside the config, and \`dotwire run --hardware\` then uses them.

Examples:
  dotwire probe
  dotwire probe --config bench.config.ts`;

export function register(program: Command): void {
  program
    .command("probe")
    .description("confirm by eye what a real panel can do, and save the answers")
    .option("-c, --config <file>", "the config file (default: dotwire.config.ts in this folder)")
    .addHelpText("after", EXAMPLES)
    .action(async (flags: { config?: string }) => (await import("../probe/probe.ts")).probe(flags.config));
}
