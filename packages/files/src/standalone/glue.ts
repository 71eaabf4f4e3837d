// The generated modules that join a user's files into a program.
import type { LoadedConfig } from "../config/types.ts";

const quote = JSON.stringify;

/** Runs a script, or shows an app on the config's panel. */
export function mainModule(entry: string, isApp: boolean): string {
  if (!isApp) return `import ${quote(entry)};`;
  return `import app from ${quote(entry)};
    import { h, isValidElement } from "preact";
    import { createDisplay, DotwireError } from "dotwire";
    import { openHardware } from "dotwire/hardware";
    if (typeof app !== "function" && !isValidElement(app)) throw new DotwireError("The app's default export is not a component.");
    createDisplay(await openHardware()).render(isValidElement(app) ? app : h(app, null));
    // The picture stays until a signal comes, also with no input or timer to wait for.
    setInterval(() => {}, 2 ** 30);`;
}

/** Stands in for `dotwire/hardware`, with the config and the probe's answers built in: compiling them takes long. */
export function hardwareModule(config: LoadedConfig | undefined): string {
  const { path, features, settings, rotation, mirror } = config ?? {};
  return `import { DotwireError } from "dotwire";
    import { openHardware as open } from "dotwire/hardware";
    ${path ? `import config from ${quote(path)};` : ""}
    export * from "dotwire/hardware";
    export async function openHardware(source) {
      source ??= ${path ? `{ ...config, ...${quote({ features, settings, rotation, mirror })} }` : '"dotwire.config.json"'};
      if (typeof source === "object" || /\\.json$/i.test(source)) return open(source);
      throw new DotwireError("A built app cannot compile " + source + ". Give that config to dotwire build, or use JSON.");
    }`;
}
