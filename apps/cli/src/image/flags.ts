import { Option, type Command } from "commander";
import { DITHERS, FITS, type ImageOptions } from "#images";
import { addRotateFlag, numberFrom } from "../options.ts";

export type ImageFlags = Omit<ImageOptions, "width" | "height">;

/** Adds the flags that `image` and `play` share. */
export function addImageFlags(command: Command, defaultFit: string): Command {
  const dither = "default: floyd-steinberg, or ordered for an animation";
  return addRotateFlag(command)
    .addOption(new Option("--fit <how>", `how the image meets the size; default: ${defaultFit}`).choices(FITS))
    .addOption(new Option("--dither <how>", dither).choices(DITHERS))
    .option("--threshold <light>", "no dithering: light a pixel from this share of full light", numberFrom(0, 1))
    .option("--gamma <power>", "how stored values become light (default: sRGB)", numberFrom(0.5, 3))
    .option("--invert", "swap lit and dark")
    .option("--background <shade>", "replace transparency with a shade from 0 to 1", numberFrom(0, 1));
}

/** The image options among a command's flags. A threshold turns dithering off, unless that is chosen too. */
export function imageOptions({ fit, rotate, invert, background, dither, threshold, gamma }: ImageFlags): ImageOptions {
  return {
    fit,
    rotate,
    invert,
    background,
    threshold,
    gamma,
    dither: dither ?? (threshold === undefined ? undefined : "none"),
  };
}
