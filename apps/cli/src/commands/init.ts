import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("init")
    .description("make a small app with a config and a test")
    .argument("<dir>", "a new or empty folder")
    .option("--panel <name>", "the panel to put in the config", "ssd1306")
    .addHelpText("after", "\nExamples:\n  dotwire init my-app\n  dotwire init boiler --panel hd44780-20x4")
    .action(async (dir: string, { panel }: { panel: string }) => {
      const { createProject } = await import("../init/create-project.ts");
      console.log(createProject(dir, panel));
    });
}
