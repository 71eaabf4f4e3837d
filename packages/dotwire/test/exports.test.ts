import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };

const entries = readdirSync(new URL("../src", import.meta.url))
  .filter((name) => name.endsWith(".ts"))
  .map((name) => name.slice(0, -3));

test("every entry point is a subpath of the package", () => {
  const subpaths = entries.map((entry) => (entry === "index" ? "." : `./${entry}`));
  expect(new Set(Object.keys(manifest.exports))).toEqual(new Set([...subpaths, "./package.json"]));
});

// A released name is kept for good: lines may be added to exports.txt, and never taken from it.
test("the public names are the recorded ones", async () => {
  let names = "";
  for (const entry of entries)
    for (const name of Object.keys(await import(`../src/${entry}.ts`)).toSorted()) names += `${entry} ${name}\n`;
  await expect(names).toMatchFileSnapshot("exports.txt");
});
