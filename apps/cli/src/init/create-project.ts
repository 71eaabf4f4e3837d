import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { findPanel } from "#controllers";
import { DotwireError, printable } from "#core";
import { fileError, packageRoot } from "#files";
import { projectFiles, type Manifest } from "./templates.ts";

/** Writes a new project, and returns what to do next. */
export function createProject(folder: string, panelName: string): string {
  const panel = findPanel(panelName);
  const manifest = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8")) as Manifest;
  const staging = mkdtempSync(join(tmpdir(), "dotwire-"));
  try {
    if (existsSync(folder) && readdirSync(folder).some((name) => name !== ".git")) {
      throw new DotwireError(`${folder} is not empty. Name a new or empty folder.`);
    }
    const tarball = packSelf(manifest, staging);
    mkdirSync(folder, { recursive: true });
    cpSync(join(staging, tarball), join(folder, tarball));
    const files = projectFiles({ name: basename(resolve(folder)), panel, tarball, manifest });
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content, { flag: "wx" });
  } catch (error) {
    throw fileError("create", folder, error);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return printable(`Created ${folder}. In that folder:
  npm install
  npm start         run it in the terminal
  npm run studio    develop it in the browser
  npm test`);
}

/**
 * The project carries this very dotwire as a tarball, so it installs the same on any machine that it is copied to.
 * The copy that is packed has no scripts, since an installed dotwire cannot build itself.
 */
function packSelf(manifest: Manifest, staging: string): string {
  for (const part of [...manifest.files, "README.md", "LICENSE"])
    cpSync(join(packageRoot(), part), join(staging, part), { recursive: true });
  writeFileSync(
    join(staging, "package.json"),
    JSON.stringify({ ...manifest, scripts: undefined, workspaces: undefined }, null, 2),
  );
  try {
    return execSync("npm pack --silent", { cwd: staging, encoding: "utf8", stdio: "pipe" }).trim();
  } catch (error) {
    throw new DotwireError("Cannot run `npm pack`. Check that npm is installed and on the PATH.", { cause: error });
  }
}
