import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as dotwire from "dotwire";
import * as fonts from "dotwire/fonts";
import { expect, test } from "vitest";

test("widgets are built only from what users can import too", () => {
  const folder = join(import.meta.dirname, "../src");
  const sources = readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => readFileSync(join(folder, name), "utf8"));
  const imported = sources
    .flatMap((source) => [...source.matchAll(/import \{([^}]+)\} from "#/g)])
    .flatMap(([, names]) => names.split(",").map((name) => name.trim().split(" as ")[0]))
    .filter((name) => name && !name.startsWith("type "));
  expect(imported).toContain("useKeys");
  expect(imported.filter((name) => !(name in dotwire) && !(name in fonts))).toEqual([]);
});
