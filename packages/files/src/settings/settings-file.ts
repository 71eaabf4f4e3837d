import {
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname } from "node:path";
import { DotwireError } from "#core";
import { fileError } from "../file-errors.ts";
import { isRecord, parseJson, type JsonError } from "../json.ts";
import { MIB, readText } from "../read.ts";
import { writeOutput } from "../write.ts";

const VERSION = 1;
const MAX_BYTES = 4 * MIB;

export type Warn = (message: string) => void;

/** The values in a settings file; none if there is no file yet, or if it was damaged and has been moved aside. */
export function readSettings(path: string, warn: Warn): Map<string, unknown> {
  if (!existsSync(path)) return new Map();
  const text = readText(path, MAX_BYTES);
  let content: { version?: unknown; values?: unknown } | null = null;
  let damage = 'it is not of the form {"version": 1, "values": {...}}';
  try {
    content = parseJson(text, path) as { version?: unknown; values?: unknown } | null;
  } catch (error) {
    damage = `it is ${(error as JsonError).fault}`;
  }
  const { version, values } = content ?? {};
  if (typeof version === "number" && version > VERSION) {
    throw new DotwireError(
      `${path} has settings format ${version}, and this dotwire reads up to ${VERSION}. Update dotwire.`,
    );
  }
  if (version === VERSION && isRecord(values)) return new Map(Object.entries(values));
  const aside = copyAside(path);
  if (statSync(path).isFile()) rmSync(path);
  warn(`${path} is damaged (${damage}). It is kept as ${aside}, and the settings start from their defaults.`);
  return new Map();
}

/** Copies the file to a name that no earlier copy has, and returns that name. */
export function copyAside(path: string): string {
  for (let number = 1; ; number++) {
    const aside = `${path}.damaged${number > 1 ? `-${number}` : ""}`;
    try {
      copyFileSync(path, aside, constants.COPYFILE_EXCL);
      return aside;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw fileError("keep a copy as", aside, error);
    }
  }
}

/** A power cut at any moment leaves either the old file or the new one. */
export function writeSettings(path: string, values: ReadonlyMap<string, unknown>): void {
  const text = `${JSON.stringify({ version: VERSION, values: Object.fromEntries(values) }, null, 2)}\n`;
  if (Buffer.byteLength(text) > MAX_BYTES)
    throw new DotwireError(
      `The settings for ${path} pass the limit of ${MAX_BYTES / MIB} MiB. Keep bulk data elsewhere.`,
    );
  mkdirSync(dirname(path), { recursive: true });
  writeOutput(path, text);
  if (process.platform === "win32") return;
  // The rename itself is only safe once the folder has reached the card.
  const folder = openSync(dirname(path), "r");
  try {
    fsyncSync(folder);
  } finally {
    closeSync(folder);
  }
}
