import { existsSync } from "node:fs";
import { createRequire, register } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../package-root.ts";

/** The packages of which an app and dotwire must hold the same copy, or hooks and signals fall apart. */
export const SHARED_PACKAGE: RegExp = /^(dotwire|preact|@preact\/signals)(\/|$)/;

/** Whether this is the TypeScript of a checkout, and not the built package. */
export const runsFromSource = (): boolean => /\.ts($|\?)/.test(import.meta.url);

/** The folder of dotwire's public entry points, and their extension. */
function entries(): { folder: string; extension: string } {
  const [folder, extension] = runsFromSource() ? ["packages/dotwire/src", ".ts"] : ["dist", ".js"];
  return { folder: join(packageRoot(), folder), extension };
}

/** The file of `dotwire` or `dotwire/NAME` in the running copy, if there is such an entry. */
export function ownEntry(specifier: string): string | undefined {
  const [, name = "index"] = specifier.split(/^dotwire\//);
  const { folder, extension } = entries();
  const file = join(folder, name + extension);
  return /^[\w-]+$/.test(name) && existsSync(file) ? file : undefined;
}

function resolveFrom(name: string, from: string): string | undefined {
  const require = createRequire(from);
  try {
    return require.resolve(name);
  } catch {
    return undefined;
  }
}

let redirected = false;

/**
 * Makes Node give our copies of the shared packages to whatever it loads from now on.
 * The hook costs a thread, so it is left out where `file` finds our copies by itself.
 */
export function shareOurPackages(file: string): void {
  const manifest = join(packageRoot(), "package.json");
  const findsOurs =
    !runsFromSource() &&
    resolveFrom("dotwire/package.json", file) === manifest &&
    ["preact", "@preact/signals"].every((name) => resolveFrom(name, file) === resolveFrom(name, manifest));
  if (redirected || findsOurs) return;
  redirected = true;
  const { folder, extension } = entries();
  // The hook runs on another thread and dotwire ships as a bundle, so it is given as text and not as a file.
  const hook = `
    const [ours, extension] = ${JSON.stringify([pathToFileURL(join(folder, "/")).href, extension])};
    export function resolve(specifier, context, next) {
      const shared = ${SHARED_PACKAGE}.exec(specifier);
      if (!shared) return next(specifier, context);
      if (shared[1] === "dotwire") return next(ours + (specifier.slice(8) || "index") + extension, context);
      return next(specifier, { ...context, parentURL: ours + "index" + extension });
    }`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
}
