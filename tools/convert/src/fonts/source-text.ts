import { readdirSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import type { Loader, TransformFailure } from "esbuild";
import { DotwireError } from "#core";
import { fileError, MIB, readText } from "#files";
import { HEADER } from "./output/source-code.ts";

const MAX_SOURCE_BYTES = 16 * MIB;
const MAX_SOURCE_FILES = 5000;
const LOADERS: Record<string, Loader> = {
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".tsx": "tsx",
  ".js": "jsx",
  ".mjs": "jsx",
  ".cjs": "jsx",
  ".jsx": "jsx",
  ".json": "json",
};

const loaderOf = (path: string): Loader | undefined => LOADERS[extname(path).toLowerCase()];

function* sourcesIn(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (/^(\.|node_modules$|dist$|package(-lock)?\.json$|[tj]sconfig.*\.json$)/.test(entry.name)) continue;
    if (entry.isDirectory()) yield* sourcesIn(join(folder, entry.name));
    else if (entry.isFile() && loaderOf(entry.name)) yield join(folder, entry.name);
  }
}

function filesOf(path: string): string[] {
  const files: string[] = [];
  try {
    for (const file of statSync(path).isDirectory() ? sourcesIn(path) : [path]) {
      if (files.push(file) <= MAX_SOURCE_FILES) continue;
      throw new DotwireError(
        `${path} holds more than the limit of ${MAX_SOURCE_FILES} source files. Name a smaller folder.`,
      );
    }
  } catch (error) {
    throw fileError("read", path, error);
  }
  return files;
}

/** Compiling drops comments and spells out escapes and entities, but leaves some characters as escapes of its own. */
async function textOfCode(path: string, code: string, loader: Loader): Promise<string> {
  const { transform } = await import("esbuild");
  try {
    const compiled = await transform(code, { loader, charset: "utf8", minifyWhitespace: true, legalComments: "none" });
    return compiled.code.replace(/\\\\|\\(?:u\{(\w+)\}|u(\w{4})|x(\w{2}))/g, (escape, ...digits: string[]) => {
      const codePoint = parseInt(digits[0] ?? digits[1] ?? digits[2], 16);
      return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : escape;
    });
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first) throw error;
    throw new DotwireError(`Cannot read ${path}: line ${first.location?.line}: ${first.text}. Correct the source.`);
  }
}

/** The text that each source file could show. A file that is not code, such as a list of translations, counts whole. */
export async function textOfSources(paths: readonly string[]): Promise<string[]> {
  const texts: string[] = [];
  for (const path of paths.flatMap(filesOf)) {
    const text = readText(path, MAX_SOURCE_BYTES);
    // The letters of a font's own notice would otherwise make the second run differ from the first.
    if (text.startsWith(HEADER)) continue;
    const loader = loaderOf(path);
    texts.push(loader ? await textOfCode(path, text, loader) : text);
  }
  return texts;
}
