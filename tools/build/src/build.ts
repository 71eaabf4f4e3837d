// Builds dist/: generated data, the bundled entry points and command, the type declarations and the licences.
import { execFile } from "node:child_process";
import { chmodSync, cpSync, readdirSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { oneLibraryChunk } from "./one-library-chunk.ts";

const ENTRY_FOLDER = "packages/dotwire/src";
const GENERATORS = ["tools/convert/scripts/generate.ts", "packages/emulator/scripts/generate.ts"];
const LICENCE_FOLDERS = ["packages/fonts/generated/licenses", "packages/emulator/generated/licenses"];

async function node(...args: string[]): Promise<void> {
  try {
    await promisify(execFile)(process.execPath, args);
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string };
    console.error(stdout + stderr);
    process.exit(1);
  }
}

/** Node loads a few large modules much faster than hundreds of small ones. Shared code goes into chunks, so it exists once. */
async function bundle(): Promise<void> {
  const entries = readdirSync(ENTRY_FOLDER).filter((name) => name.endsWith(".ts"));
  await build({
    entryPoints: {
      ...Object.fromEntries(entries.map((name) => [basename(name, ".ts"), `${ENTRY_FOLDER}/${name}`])),
      cli: "apps/cli/src/main.ts",
    },
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
    // Less to parse at start-up. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 120,
    plugins: [oneLibraryChunk],
    logLevel: "warning",
  });
  chmodSync("dist/cli.js", 0o755);
}

await Promise.all(GENERATORS.map((script) => node("--import", "tsx", script)));
rmSync("dist", { recursive: true, force: true });
await Promise.all([bundle(), node("node_modules/typescript/bin/tsc", "--project", "tools/build/tsconfig.types.json")]);
await node("--import", "tsx", "apps/studio/scripts/build.ts");
for (const folder of LICENCE_FOLDERS) cpSync(folder, "dist/licenses", { recursive: true });
