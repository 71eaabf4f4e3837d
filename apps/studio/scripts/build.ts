// Writes the page into dist/studio, and the licences of what is bundled in it into dist/licenses.
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "#files";
import { bundlePage } from "../src/server/bundle-page.ts";

const BUNDLED = { Inter: "@fontsource-variable/inter", preact: "preact", "preact-signals": "@preact/signals" };

const root = packageRoot();
const dist = process.argv[2] ?? join(root, "dist");
mkdirSync(join(dist, "studio"), { recursive: true });
for (const [name, content] of await bundlePage(root)) writeFileSync(join(dist, "studio", name), content);
for (const [name, folder] of Object.entries(BUNDLED)) {
  cpSync(join(root, "node_modules", folder, "LICENSE"), join(dist, "licenses", `${name}.txt`));
}
