import { existsSync } from "node:fs";
import { join } from "node:path";
import type { VNode } from "preact";
import { DotwireError, oneOf } from "#core";
import { MIB, readBytes } from "#files";
import { appOf, importUserModule, type ModuleExports } from "#files/app";

/** Refuses a mistyped name before any device is opened, so that it is not watched for ever. */
export function checkApp(path: string | undefined, example: string | undefined): void {
  if (path !== undefined && example !== undefined) throw new DotwireError("Give a file or --example, not both.");
  if (path === undefined) return;
  try {
    readBytes(path, 64 * MIB);
  } catch (error) {
    const meant = [`${path}.tsx`, path.replace(/\.[jt]s$/, ".tsx"), join(path, "app.tsx")].find(
      (other) => other !== path && existsSync(other),
    );
    throw meant ? new DotwireError(`Cannot run ${path}. Did you mean ${meant}?`) : error;
  }
}

/** Loads a built-in example, by default the demo. */
export async function loadExample(name: string | undefined): Promise<ModuleExports> {
  if (name === undefined) return import("#examples/demo");
  const { examples } = await import("#examples");
  return examples[oneOf("example", name, Object.keys(examples))]();
}

/** Loads a user's file, or else a built-in example. */
export async function loadApp(path: string | undefined, example: string | undefined): Promise<VNode> {
  return appOf(await (path === undefined ? loadExample(example) : importUserModule(path)), path ?? "The example");
}
