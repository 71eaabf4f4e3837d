import { realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { build, type BuildOptions, type PluginBuild } from "esbuild";
import { explainFailure, loadSources } from "../app/bundle.ts";
import { ownEntry, SHARED_PACKAGE } from "../app/shared-packages.ts";
import type { LoadedConfig } from "../config/types.ts";
import { packageRoot } from "../package-root.ts";
import { MIB, readBytes } from "../read.ts";
import { hardwareModule, mainModule } from "./glue.ts";
import { withLauncher } from "./launcher.ts";

export interface StandaloneOptions {
  /** Asked for the config to build in. An app, unlike a script, cannot do without one. */
  readonly config: (isNeeded: boolean) => Promise<LoadedConfig | undefined>;
  /** Packages that Node is to load when the program runs. */
  readonly external: readonly string[];
}

/** They hold machine code, and dotwire loads them only on demand. */
const NATIVE_PACKAGES = ["koffi", "serialport", "esbuild"];
const GLUE = "dotwire-glue";
const REQUIRED = "dotwire-required";

/** Leaves Node's modules and the external packages to `require`, since a script cannot hold an import statement. */
function requireExternals(builder: PluginBuild, packages: readonly string[]): void {
  builder.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
    if (!isBuiltin(path) && !packages.some((name) => path === name || path.startsWith(`${name}/`))) return undefined;
    return kind === "require-call"
      ? { path, external: true }
      : { path, namespace: REQUIRED, sideEffects: !isBuiltin(path) };
  });
  builder.onLoad({ filter: /./, namespace: REQUIRED }, ({ path }) => ({
    contents: `module.exports = require(${JSON.stringify(path)});`,
  }));
}

/** Gives every file our own dotwire, Preact and signals, and `dotwire/hardware` with the config built in. */
function shareOurs(builder: PluginBuild, config: LoadedConfig | undefined): void {
  builder.onResolve({ filter: SHARED_PACKAGE }, async ({ path, kind, importer, namespace, pluginData }) => {
    if (pluginData) return undefined;
    if (!path.startsWith("dotwire"))
      return builder.resolve(path, { kind, resolveDir: packageRoot(), pluginData: true });
    if (path === "dotwire/hardware" && namespace !== GLUE && importer !== config?.path)
      return { path, namespace: GLUE };
    const file = ownEntry(path);
    return file ? { path: file } : { errors: [{ text: `dotwire has no part named "${path}". Check the spelling.` }] };
  });
  builder.onLoad({ filter: /./, namespace: GLUE }, () => ({
    contents: hardwareModule(config),
    resolveDir: packageRoot(),
  }));
}

/** The compiler for config files is never reached. Left in, its `import()` would keep unused widgets from being dropped. */
function omitCompiler(builder: PluginBuild): void {
  builder.onResolve({ filter: /^\.\/app-/ }, ({ path, kind, importer }) =>
    kind === "dynamic-import" && importer.startsWith(join(packageRoot(), "dist"))
      ? { path, external: true }
      : undefined,
  );
}

/**
 * Makes one CommonJS file of a script, or of an app whose default export is a component, with all that it imports.
 * `sources` are the files that went into it.
 */
export async function buildStandalone(
  path: string,
  options: StandaloneOptions,
): Promise<{ code: string; sources: string[] }> {
  // Reading gives the usual words for a missing file or a folder.
  readBytes(path, 64 * MIB);
  const entry = realpathSync(path);
  const sources = new Map<string, string>();
  const compile = (own: BuildOptions, setup?: (builder: PluginBuild) => void) =>
    build({
      ...own,
      absWorkingDir: dirname(entry),
      write: false,
      metafile: true,
      format: "esm",
      platform: "node",
      target: "node20",
      jsx: "automatic",
      jsxImportSource: "dotwire",
      logLevel: "silent",
      plugins: [
        { name: "sources", setup: (builder) => loadSources(builder, sources) },
        ...(setup ? [{ name: "packages", setup }] : []),
      ],
    }).catch((error: unknown) => {
      throw explainFailure(error, entry, sources);
    });

  const alone = await compile({ entryPoints: [entry] });
  const isApp = Object.values(alone.metafile.outputs).some(({ exports }) => exports.includes("default"));
  const loaded = await options.config(isApp);
  const config = loaded && { ...loaded, path: realpathSync(loaded.path) };
  const { outputFiles } = await compile(
    {
      stdin: { contents: mainModule(entry, isApp), resolveDir: dirname(entry) },
      bundle: true,
      define: { "import.meta": "__importMeta" },
      supported: { "dynamic-import": false },
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 120,
    },
    (builder) => {
      requireExternals(builder, [...NATIVE_PACKAGES, ...options.external]);
      shareOurs(builder, config);
      omitCompiler(builder);
    },
  );
  return { code: withLauncher(outputFiles[0].text), sources: [...sources.keys()] };
}
