import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import projects from "./vitest.workspace.ts";

const inRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const paths: Record<string, string[]> = JSON.parse(readFileSync(inRoot("tsconfig.json"), "utf8")).compilerOptions.paths;

// Tests lie outside tsconfig.json, so Vite would apply neither its paths nor its JSX settings to them.
const alias = Object.entries(paths).map(([name, [target]]) => ({
  find: new RegExp(`^${name.replace("*", "(.*)")}$`),
  replacement: inRoot(target).replace("*", "$1"),
}));

export default defineConfig({
  resolve: { alias },
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  test: { projects, testTimeout: 120_000, hookTimeout: 120_000 },
});
