import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { MIB, readBytes, readText } from "../read.ts";
import { adviseOnExport, messageWithAdvice } from "./advice.ts";
import { COMPILED_NAME, ModuleError, placeOf } from "./errors.ts";
import { SHARED_PACKAGE, shareOurPackages } from "./shared-packages.ts";

export type ModuleExports = Readonly<Record<string, unknown>>;

/**
 * Loads a user's TypeScript, TSX or JavaScript module from any folder, with no tsconfig.json, and gives its exports.
 * It gets this process's copies of dotwire, Preact and signals. Plain JavaScript goes straight to Node.
 */
export async function importUserModule(path: string): Promise<ModuleExports> {
  const file = findModule(path);
  if (file.endsWith(".mjs") || (file.endsWith(".js") && !isInCommonJsPackage(file))) {
    shareOurPackages(file);
    try {
      return (await import(pathToFileURL(file).href)) as ModuleExports;
    } catch (error) {
      // None of its code has run if it merely holds JSX or a mistake; the compiler then loads it or finds the line.
      const origin = /^\s+at .*/m.exec(error instanceof Error ? (error.stack ?? "") : "")?.[0];
      if (!origin?.includes("node:internal/modules/")) throw await failure(error, path, new Map());
    }
  }
  const sources = new Map<string, string>();
  return runCompiled(await compile(path, sources, false), path, sources);
}

/**
 * Compiles a module. `sources` receives the user's files that went into it, even on failure.
 * `scoped` code runs only behind the prelude of a `Scope`.
 */
export async function compile(path: string, sources: Map<string, string>, scoped: boolean): Promise<string> {
  const { bundle } = await import("./bundle.ts");
  return bundle(findModule(path), sources, scoped);
}

/** Runs a fresh copy of compiled code. */
export async function runCompiled(code: string, path: string, sources: Map<string, string>): Promise<ModuleExports> {
  process.setSourceMapsEnabled(true);
  const { url, remove } = store(code);
  try {
    return (await import(url)) as ModuleExports;
  } catch (error) {
    throw await failure(error, path, sources);
  } finally {
    remove();
  }
}

/** Node applies a source map only to a file, so the code is in one while it loads, unless none can be written. */
function store(code: string): { url: string; remove: () => void } {
  try {
    const folder = mkdtempSync(join(tmpdir(), "dotwire-"));
    const file = join(folder, COMPILED_NAME);
    writeFileSync(file, code);
    const remove = () => {
      process.off("exit", remove);
      rmSync(folder, { recursive: true, force: true });
    };
    // A module may end the process while it loads, or never finish.
    process.once("exit", remove);
    return { url: pathToFileURL(file).href, remove };
  } catch {
    const named = `${code}//# sourceURL=${COMPILED_NAME}?${performance.now()}\n`;
    return { url: `data:text/javascript;base64,${Buffer.from(named).toString("base64")}`, remove() {} };
  }
}

/** `npm init` marks a package so, and Node then refuses `import` in its .js files. */
function isInCommonJsPackage(path: string): boolean {
  const folder = dirname(path);
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) return /"type"\s*:\s*"commonjs"/.test(readText(manifest, 64 * MIB));
  return folder !== path && isInCommonJsPackage(folder);
}

function findModule(path: string): string {
  // Reading gives the usual words for a missing file, a folder or a lack of permission.
  readBytes(path, 64 * MIB);
  return realpathSync(path);
}

async function failure(error: unknown, path: string, sources: Map<string, string>): Promise<ModuleError> {
  const message = messageWithAdvice(error).replace(
    new RegExp(`\\S*/${COMPILED_NAME}|data:text/javascript\\S*`, "g"),
    () => path,
  );
  const [, absent, absentInCommonJs] =
    /does not provide an export named '(\w+)'|^Named export '(\w+)' not found/.exec(message) ?? [];
  const name = absent ?? absentInCommonJs;
  // Several packages may be imported by default. Ours have none, and Node names any other by its file.
  const isAtFault = (from: string) =>
    name !== "default" || SHARED_PACKAGE.test(from) || message.includes(`/node_modules/${from}/`);
  const binding = name === "default" ? `(import\\s+)\\w+` : `(import\\s[^"']*?)\\b${name}\\b`;
  const pattern = new RegExp(`${binding}[^"']*?from\\s*["']([^.].*?)["']`, "g");
  for (const [file, text] of name ? sources : []) {
    const found = [...text.matchAll(pattern)].find(([, , from]) => isAtFault(from));
    if (!found) continue;
    const line = text.slice(0, found.index + found[1].length).split("\n").length;
    const advice = absent
      ? await adviseOnExport(absent, found[2])
      : "It is CommonJS: import its default and take the name from that.";
    return new ModuleError(`"${found[2]}" has no export named ${name}. ${advice}`, { file, line }, error);
  }
  const place = placeOf(error);
  return new ModuleError(place ? message : `${path}: ${message}`, place, error);
}
