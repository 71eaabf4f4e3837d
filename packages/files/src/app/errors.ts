import { isAbsolute, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { DotwireError } from "#core";
import { packageRoot } from "../package-root.ts";
import { messageWithAdvice } from "./advice.ts";

/** The name of the short-lived file that holds a compiled module. */
export const COMPILED_NAME = "dotwire-compiled.mjs";

/** The namespace of the modules that stand between a copy of an app and dotwire. They are not the user's. */
export const SCOPED = "dotwire-scoped";

/** A place in a user's source. Lines and columns count from 1. */
export interface SourcePlace {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

/** A user's module that cannot be loaded. Its message opens with the place. */
export class ModuleError extends DotwireError {
  readonly place: SourcePlace | undefined;

  constructor(message: string, place: SourcePlace | undefined, cause?: unknown) {
    super(place ? `${formatPlace(place)}: ${message}` : message, { cause });
    this.place = place;
  }
}

/** As `file:line:column`, with the file relative to the current folder if it lies within. */
export function formatPlace({ file, line, column }: SourcePlace): string {
  const near = relative(".", file);
  return `${near.startsWith("..") ? file : near}:${line}${column ? `:${column}` : ""}`;
}

/** The innermost place in the user's own files that an error passed through. */
export function placeOf(error: unknown): SourcePlace | undefined {
  if (error instanceof ModuleError) return error.place;
  const ours = ["dist", "packages", "apps/cli/src", "apps/studio/src"].map((part) => join(packageRoot(), part, sep));
  for (const frame of (error instanceof Error ? (error.stack ?? "") : "").split("\n")) {
    const [, name, line, column] = /^\s+at (?:async )?(?:[^(/]* \()?(.+):(\d+):(\d+)\)?$/.exec(frame) ?? [];
    const file = name?.startsWith("file:") ? fileURLToPath(name) : name;
    if (!file || !isAbsolute(file) || file.endsWith(COMPILED_NAME)) continue;
    if (file.includes(`${sep}node_modules${sep}`) || file.includes(`${SCOPED}:`)) continue;
    if (!ours.some((folder) => file.startsWith(folder))) return { file, line: Number(line), column: Number(column) };
  }
  return undefined;
}

/** An error from a user's code in one message, led by its file and line where the stack gives them. */
export function describeError(error: unknown): string {
  const place = error instanceof ModuleError ? undefined : placeOf(error);
  const message = messageWithAdvice(error);
  return place ? `${formatPlace(place)}: ${message}` : message;
}
