import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "#files";
import { runsFromSource } from "#files/app";

/** The page's files by name. They are held in memory, so no request ever names a path on disk. */
export async function loadAssets(): Promise<Map<string, Uint8Array>> {
  if (runsFromSource()) return (await import("./bundle-page.ts")).bundlePage(packageRoot());
  const folder = join(packageRoot(), "dist/studio");
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}
