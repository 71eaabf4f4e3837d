import { h, isValidElement, type ComponentType, type VNode } from "preact";
import { DotwireError, oneOf } from "#core";
import { importUserModule, type ModuleExports } from "#files/app";

/** The element to show for a module's default export, which is a component or already an element. */
export function appOf({ default: app }: ModuleExports, name: string): VNode {
  if (typeof app === "function") return h(app as ComponentType, null);
  if (isValidElement(app)) return app;
  const fault = app === undefined ? "has no default export" : "has a default export that is not a component";
  throw new DotwireError(`${name} ${fault}. Write: export default function App() { return <Menu>...</Menu>; }`);
}

/** Loads a user's file, or else a built-in example, or else the demo. */
export async function loadApp(path: string | undefined, example: string | undefined): Promise<VNode> {
  if (path !== undefined) return appOf(await importUserModule(path), path);
  if (example === undefined) return appOf(await import("#examples/demo"), "The demo");
  const { examples } = await import("#examples");
  return appOf(await examples[oneOf("example", example, Object.keys(examples))](), example);
}
