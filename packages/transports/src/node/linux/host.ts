import { readdirSync, readFileSync } from "node:fs";
import { loadLibc, type Libc } from "./libc.ts";

/** The machine's devices. */
export interface Host {
  readonly libc: Libc;
  /** Comes before every path under /dev, /sys and /etc. Empty, except in tests. */
  readonly root: string;
}

export async function loadHost(root = ""): Promise<Host> {
  return { libc: await loadLibc(), root };
}

/** A file that describes the system, if this system has it. */
export function readSystemFile(root: string, path: string): Buffer | undefined {
  try {
    return readFileSync(root + path);
  } catch {
    return undefined;
  }
}

/** The paths in a folder whose names match. */
export function listDevices(root: string, folder: string, names: RegExp): string[] {
  try {
    return readdirSync(root + folder)
      .filter((name) => names.test(name))
      .sort((one, other) => one.localeCompare(other, "en", { numeric: true }))
      .map((name) => `${folder}/${name}`);
  } catch {
    return [];
  }
}
