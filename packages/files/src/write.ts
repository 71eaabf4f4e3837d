import { statSync, writeFileSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { DotwireError } from "#core";
import { fileError } from "./file-errors.ts";

/** Replaces a file in one step, so that a failure leaves the old one whole. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    // Renaming over a device or a pipe, such as /dev/stdout, would replace it instead of writing to it.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(path, content);
    else writeFileAtomic.sync(path, Buffer.from(content));
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** Refuses an output path that is one of the inputs under any name. */
export function refuseOverwriting(output: string, inputs: readonly string[]): void {
  const identity = (path: string) => {
    try {
      const stats = statSync(path);
      return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
    } catch {
      return undefined;
    }
  };
  const target = identity(output);
  if (target && inputs.some((input) => identity(input) === target)) {
    throw new DotwireError(`${output} is also an input, and would be overwritten. Choose another name for the output.`);
  }
}
