import type { Command } from "commander";
import { numberFrom, type PlanFlags } from "../options.ts";

export interface PictureFlags {
  screenshot?: string;
  gif?: string;
  scale?: number;
}

/** The flags of the commands that drive a panel: `run` and `play`. */
export interface SessionFlags extends PlanFlags, PictureFlags {
  readonly rotate?: 0 | 90 | 180 | 270;
  trace?: string;
  config?: string;
  hardware?: boolean;
}

export function addPictureFlags(command: Command): Command {
  return command
    .option("--screenshot <file>", "write the last frame as a gray PNG, one pixel per dot")
    .option("--gif <file>", "record an animated GIF in the panel's colours")
    .option(
      "--scale <pixels>",
      "pixels per dot; gives the screenshot the panel's colours too",
      numberFrom(1, 16, true),
    );
}

export function addSessionFlags(command: Command): Command {
  return addConfigFlags(addPictureFlags(command).option("--trace <file>", "record the bus traffic"));
}

export function addConfigFlags(command: Command): Command {
  return command
    .option("--config <file>", "drive the panel that this config file describes")
    .option("--hardware", "drive the panel of dotwire.config.ts in the current folder");
}
