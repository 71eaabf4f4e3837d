import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("doctor")
    .description("check a config file and the devices, permissions and pins that it needs")
    .option("-c, --config <file>", "the config file (default: dotwire.config.ts in this folder)")
    .addHelpText(
      "after",
      "\nIt draws nothing, and exits with 1 if it finds a problem.\n\nExamples:\n  dotwire doctor\n  dotwire doctor --config bench.config.ts",
    )
    .action(async (flags: { config?: string }) => {
      const [{ examine }, { formatFindings }] = await Promise.all([
        import("../doctor/examine.ts"),
        import("../doctor/format.ts"),
      ]);
      const findings = await examine(flags.config);
      process.stdout.write(formatFindings(findings));
      if (findings.some(({ verdict }) => verdict === "problem")) process.exitCode = 1;
      await (await import("../session/ending.ts")).exit();
    });
}
