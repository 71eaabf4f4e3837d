import type { VNode } from "preact";
import { oneOf } from "#core";
import { appOf, importUserModule } from "#files/app";

/** Loads a user's file, or else a built-in example, or else the demo. */
export async function loadApp(path: string | undefined, example: string | undefined): Promise<VNode> {
  if (path !== undefined) return appOf(await importUserModule(path), path);
  if (example === undefined) return appOf(await import("#examples/demo"), "The demo");
  const { examples } = await import("#examples");
  return appOf(await examples[oneOf("example", example, Object.keys(examples))](), example);
}
