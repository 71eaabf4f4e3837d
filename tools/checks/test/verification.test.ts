import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { panels } from "#controllers";
import { checkout } from "./programs.ts";

test("the table of evidence has every feature of every controller, in its set", () => {
  const listed = readFileSync(join(checkout, "docs/verification.md"), "utf8")
    .split("\n")
    .filter((line) => line.startsWith("|"))
    .flatMap((line) => {
      const [, chips, features, set] = line.split("|").map((cell) => cell.trim());
      const names = [...features.matchAll(/`(.+?)`/g)].map(([, name]) => name);
      return chips.split(", ").flatMap((chip) => names.map((name) => `${chip.toLowerCase()} ${name} ${set}`));
    });
  const real = panels.flatMap(({ controller }) =>
    controller.features.map(({ name, safe }) => `${controller.name} ${name} ${safe ? "safe" : "all"}`),
  );
  expect(new Set(listed)).toEqual(new Set(real));
});
