import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const installed = (path: string) => fileURLToPath(new URL(`../../../../node_modules/${path}`, import.meta.url));

export const dejaVu = (face = "Sans") => installed(`dejavu-fonts-ttf/ttf/DejaVu${face}.ttf`);
export const tiny5 = (script = "latin", type = "woff") =>
  installed(`@fontsource/tiny5/files/tiny5-${script}-400-normal.${type}`);
export const INTER = installed("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2");
export const UNIFONT = installed("@fontsource/unifontex/files/unifontex-latin-400-normal.woff");

export const code = (character: string) => character.codePointAt(0)!;

/** Makes a folder for one test file. The result gives a path in it, and writes the content if there is any. */
export function scratchFolder(): (name: string, content?: string | Uint8Array) => string {
  const folder = mkdtempSync(join(tmpdir(), "dotwire-font-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
