import { isBuiltin } from "node:module";
import { dirname, extname, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import {
  build,
  type BuildFailure,
  type Loader,
  type Message,
  type OnResolveArgs,
  type OnResolveResult,
  type PluginBuild,
} from "esbuild";
import { packageRoot } from "../package-root.ts";
import { MIB, readText } from "../read.ts";
import { adviseOnPackage, adviseOnPart } from "./advice.ts";
import { ModuleError, SCOPED } from "./errors.ts";
import { SCOPE, SCOPED_GLOBALS } from "./scope.ts";
import { ownEntry, SHARED_PACKAGE, shareOurPackages } from "./shared-packages.ts";

const MAX_SOURCE_BYTES = 64 * MIB;
const LOADERS: Record<string, Loader> = { ".ts": "ts", ".mts": "ts", ".cts": "ts", ".tsx": "tsx", ".json": "json" };
const META = "dotwire-import-meta";
/** A pragma beats any tsconfig.json above the file. It goes last so that no line or column moves. */
const JSX_PRAGMA = "// @jsxRuntime automatic @jsxImportSource dotwire";

/**
 * Compiles a module and the user's files that it imports into one ES module, which names every package by its URL.
 * `sources` receives the text of each file as it is read, so it is filled even when compiling fails.
 */
export async function bundle(entry: string, sources: Map<string, string>, scoped: boolean): Promise<string> {
  const setup = (builder: PluginBuild) => {
    builder.onResolve({ filter: new RegExp(`^${META}$`) }, ({ importer }) => ({ path: importer, namespace: META }));
    builder.onLoad({ filter: /./, namespace: META }, ({ path }) => ({ contents: importMetaOf(path) }));
    if (scoped) scopeModules(builder);
    builder.onResolve({ filter: /^[^./]/ }, (request) => resolvePackage(builder, request));
    loadSources(builder, sources, (text) =>
      text.includes("import.meta") ? `\nimport __importMeta from "${META}";` : "",
    );
  };
  try {
    const { outputFiles } = await build({
      entryPoints: [entry],
      absWorkingDir: dirname(entry),
      outfile: "app.js",
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      target: `node${process.versions.node}`,
      // Packages stay with Node, so they must be found as Node would find them.
      conditions: [],
      mainFields: ["main"],
      jsx: "automatic",
      jsxImportSource: "dotwire",
      // No types are checked, so the runtime that checks props stands in.
      jsxDev: true,
      define: {
        "import.meta": "__importMeta",
        ...Object.fromEntries(scoped ? SCOPED_GLOBALS.map((name) => [name, `${SCOPE}.${name}`]) : []),
      },
      banner: { js: requireFor(entry) },
      sourcemap: "inline",
      sourceRoot: pathToFileURL(dirname(entry) + sep).href,
      sourcesContent: false,
      logLevel: "silent",
      plugins: [{ name: "dotwire", setup }],
    });
    // A prelude cannot stand before a hashbang.
    return outputFiles[0].text.replace(/^#!.*/, "");
  } catch (error) {
    throw explainFailure(error, entry, sources);
  }
}

/** Reads source files however they were saved, with dotwire's JSX, and notes their text in `sources`. */
export function loadSources(builder: PluginBuild, sources: Map<string, string>, suffix = (_text: string) => ""): void {
  builder.onLoad({ filter: /\.([cm]?[jt]s|[jt]sx|json)$/i, namespace: "file" }, ({ path }) => {
    const text = readText(path, MAX_SOURCE_BYTES);
    sources.set(path, text);
    const loader = LOADERS[extname(path).toLowerCase()] ?? "jsx";
    return { loader, contents: loader === "json" ? text : text + suffix(text) + JSX_PRAGMA };
  });
}

/** What esbuild threw while working in the folder of `entry`, as an error that names the place and the fix. */
export function explainFailure(error: unknown, entry: string, sources: Map<string, string>): unknown {
  const [first] = (error as Partial<BuildFailure>).errors ?? [];
  return first ? explain(first, entry, sources) : error;
}

/** The parts of dotwire that each running copy of an app sees through its scope. */
const SCOPED_MODULES: Record<string, string> = {
  "dotwire/settings": `import { savedSignal as shared } from "dotwire/settings";
    export * from "dotwire/settings";
    export const savedSignal = ${SCOPE}.ownSettings(shared);`,
  "dotwire/jsx-dev-runtime": `import { jsxDEV as shared } from "dotwire/jsx-dev-runtime";
    export { Fragment } from "dotwire/jsx-dev-runtime";
    const log = { warn: (message) => console.warn(message) };
    export const jsxDEV = (type, props, key, isStatic, source, self) => shared(type, props, key, isStatic, source, self, log);`,
};

function scopeModules(builder: PluginBuild): void {
  builder.onResolve({ filter: /^dotwire\// }, ({ path, namespace }) =>
    namespace !== SCOPED && path in SCOPED_MODULES ? { path, namespace: SCOPED } : undefined,
  );
  builder.onLoad({ filter: /./, namespace: SCOPED }, ({ path }) => ({ contents: SCOPED_MODULES[path] }));
}

function requireFor(file: string): string {
  return `import { createRequire as __createRequire } from "node:module"; const require = __createRequire(${JSON.stringify(file)});`;
}

function importMetaOf(filename: string): string {
  const meta = { url: pathToFileURL(filename).href, filename, dirname: dirname(filename) };
  return `import { pathToFileURL } from "node:url";
    const meta = ${JSON.stringify(meta)};
    meta.resolve = (name) => (/^[./]|:/.test(name) ? new URL(name, meta.url) : pathToFileURL(require.resolve(name))).href;
    export default meta;`;
}

async function resolvePackage(builder: PluginBuild, request: OnResolveArgs): Promise<OnResolveResult | undefined> {
  const { path, kind, importer } = request;
  if (request.pluginData || kind === "entry-point" || isBuiltin(path)) return undefined;
  const external = (file: string) => ({
    path: kind.startsWith("require") ? file : pathToFileURL(file).href,
    external: true,
  });
  const shared = SHARED_PACKAGE.exec(path)?.[1];
  if (shared === "dotwire") {
    const file = ownEntry(path);
    return file ? external(file) : { errors: [{ text: `dotwire has no part named "${path}". ${adviseOnPart(path)}` }] };
  }
  const resolveDir = shared ? packageRoot() : request.resolveDir;
  const found = await builder.resolve(path, { kind, importer, resolveDir, pluginData: true });
  // What lies outside node_modules is the user's own, reached through a tsconfig path or a workspace.
  if (!found.path || !(shared || found.path.includes(`${sep}node_modules${sep}`))) return undefined;
  if (/\.([cm]?ts|[jt]sx|json)$/.test(found.path)) return undefined;
  if (!shared) shareOurPackages(importer);
  return external(found.path);
}

function explain({ text, location }: Message, entry: string, sources: Map<string, string>): ModuleError {
  const file = location ? resolve(dirname(entry), location.file) : "";
  const lines = sources.get(file)?.split("\n");
  if (!location || !lines) return new ModuleError(withAdvice(text), undefined);
  // An unexpected end is found behind what was appended to the file.
  const line = Math.min(location.line, lines.length);
  const column = Math.min(location.column, lines[line - 1].length) + 1;
  const isJsx =
    /\.[cm]?ts$/i.test(file) &&
    /^(Expected|Unexpected|Unterminated)/.test(text) &&
    /<\/\w+>|\/>/.test(lines.join("\n"));
  const message = isJsx ? `${text}. A file that holds JSX must end in .tsx.` : withAdvice(text);
  return new ModuleError(message, { file, line, column });
}

function withAdvice(text: string): string {
  const missing = /^Could not resolve "(.*)"$/.exec(text)?.[1];
  if (missing && /^[./]/.test(missing)) return `Cannot find "${missing}". Check the path.`;
  if (missing) return `Cannot find the package "${missing}". ${adviseOnPackage(missing)}`;
  const unloadable = /^No loader is configured for .* files: (.*)/.exec(text)?.[1];
  if (unloadable) {
    return `${unloadable} is not TypeScript or JavaScript. Images and fonts become modules through \`dotwire image\` and \`dotwire font\`.`;
  }
  return /[.?]$/.test(text) ? text : `${text}. Correct the source there.`;
}
