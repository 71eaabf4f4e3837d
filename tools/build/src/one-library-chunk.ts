import { resolve, sep } from "node:path";
import type { Plugin } from "esbuild";

/** What `import "dotwire"` needs: the whole way from components to commands. */
const PACKAGES = ["core", "diff", "controllers", "fonts", "renderer", "runtime", "widgets"];
const INDEX = resolve("packages/dotwire/src/index.ts");
const INSIDE = [
  INDEX,
  resolve("packages/dotwire/src/internal"),
  ...PACKAGES.map((name) => resolve("packages", name) + sep),
];

/**
 * esbuild makes a chunk for each set of entry points that share some code. That would cut the library into a dozen
 * files, and Node takes a millisecond to find each. Here, whatever imports a part of it reaches all, so it stays whole.
 */
export const oneLibraryChunk: Plugin = {
  name: "one-library-chunk",
  setup(builder) {
    builder.onResolve(
      { filter: new RegExp(`^#(${PACKAGES.join("|")})\\b`), namespace: "file" },
      ({ path, importer }) =>
        INSIDE.some((place) => importer.startsWith(place)) ? undefined : { path, namespace: "part", sideEffects: true },
    );
    builder.onResolve({ filter: /^whole$/, namespace: "part" }, () => ({ path: INDEX }));
    builder.onLoad({ filter: /./, namespace: "part" }, ({ path }) => ({
      contents: `export { createDisplay as unused } from "whole"; export * from "${path}";`,
      resolveDir: resolve("packages/dotwire/src"),
    }));
  },
};
