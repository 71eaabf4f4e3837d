import { pathToFileURL } from "node:url";
import { likelyMeant, messageOf } from "#core";
import { ownEntry } from "./shared-packages.ts";

/** Where a name that an app asks for may really be. */
const HOMES = [
  "dotwire",
  "@preact/signals",
  "preact/hooks",
  "preact",
  ...["settings", "fonts", "hardware", "images", "convert", "driver", "testing"].map((part) => `dotwire/${part}`),
];

async function exportsOf(specifier: string): Promise<string[]> {
  const own = specifier.startsWith("dotwire") ? ownEntry(specifier) : undefined;
  return Object.keys((await import(own ? pathToFileURL(own).href : specifier)) as object);
}

/** What to do about importing a name from a package that lacks it. */
export async function adviseOnExport(name: string, from: string): Promise<string> {
  if (name === "default") return `Name what you need: import { ... } from "${from}".`;
  if (!HOMES.includes(from)) return "Check the spelling.";
  for (const home of HOMES) if ((await exportsOf(home)).includes(name)) return `Import it from "${home}".`;
  const meant = likelyMeant(name, await exportsOf(from));
  return meant ? `Did you mean ${meant}?` : "Check the spelling.";
}

/** What to do about a package that is not installed. For some, installing it would not help. */
export function adviseOnPackage(specifier: string): string {
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (name === "react" || name === "react-dom")
    return 'dotwire runs on Preact: import hooks from "preact/hooks", and the rest from "preact".';
  if (name.startsWith("@preact/signals-")) return 'Use "@preact/signals".';
  return `Install it with: npm install ${name}`;
}

/** What to do about a part of dotwire that does not exist. */
export function adviseOnPart(specifier: string): string {
  const meant = likelyMeant(specifier, HOMES);
  return meant && meant !== "dotwire" ? `Did you mean "${meant}"?` : 'Components and hooks come from "dotwire".';
}

/** An error's message, with the fix for those that JavaScript and Preact word in their own terms. */
export function messageWithAdvice(error: unknown): string {
  const message = messageOf(error);
  const thrower = (error instanceof Error && /^\s+at .*/m.exec(error.stack ?? "")?.[0]) || "";
  if (error instanceof TypeError && /preact[\\/]hooks/.test(thrower))
    if (/\(reading '(context|__H|__hooks)'\)$/.test(message))
      return "A hook was called outside a component's render. Call it at the top of a component's function.";
  const absent = error instanceof ReferenceError ? /^(\S+) is not defined$/.exec(message)?.[1] : undefined;
  if (absent === "document" && /preact[\\/]compat/.test(thrower))
    return "<Suspense> needs a web page's document. Load in an effect, and show the result from a signal.";
  if (absent === "document" || absent === "window")
    return `${message}: an app runs in Node, with no page. Export the component as the default, and dotwire shows it.`;
  return absent ? `${message}. Import or declare it.` : message;
}
