import { basename, join } from "node:path";
import { build } from "esbuild";

/** The page's files by name, compiled from the sources under the checkout's `root`. */
export async function bundlePage(root: string): Promise<Map<string, Uint8Array>> {
  const { outputFiles } = await build({
    absWorkingDir: join(root, "apps/studio/src/page"),
    entryPoints: [
      { in: "index.html", out: "index" },
      { in: "icon.svg", out: "icon" },
      { in: "main.tsx", out: "page" },
      { in: "styles/index.css", out: "page" },
    ],
    loader: { ".html": "copy", ".svg": "copy", ".woff2": "file" },
    assetNames: "[name]",
    outdir: "out",
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    target: ["chrome111", "firefox115", "safari16.4"],
    logLevel: "warning",
  });
  return new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
}
