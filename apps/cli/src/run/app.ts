import type { VNode } from "preact";
import { DotwireError, oneOf } from "#core";
import { MIB, readBytes } from "#files";
import { appOf, importUserModule, type ModuleExports } from "#files/app";

/** Refuses a mistyped name before any device is opened, so that it is not watched for ever. */
export function checkApp(path: string | undefined, example: string | undefined): void {
  if (path !== undefined && example !== undefined) throw new DotwireError("Give a file or --example, not both.");
  if (path !== undefined) readBytes(path, 64 * MIB);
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
