import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";

const main = fileURLToPath(new URL("../src/main.ts", import.meta.url));

function doctor(source: string) {
  const folder = mkdtempSync(join(tmpdir(), "dotwire-doctor-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "dotwire.config.ts"), source.replace("FOLDER", folder));
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", "tsx", main, "doctor", "-c", folder]);
  return { status, output: `${stdout.toString()}${stderr.toString()}`.replaceAll(folder, ".") };
}

it("passes a TypeScript config, and ends although that holds a timer", () => {
  const { status, output } = doctor(`
    import { defineConfig } from "dotwire/hardware";
    setInterval(() => {}, 1000);
    export default defineConfig({ panel: "hd44780", features: "none", bus: { write(): void {} } });`);
  expect(output.split("\n").slice(0, 3)).toEqual([
    "ok       config  ./dotwire.config.ts",
    "ok       panel   hd44780, 16x2 cells; features: none",
    "ok       wiring  your own transport, which is not checked; no inputs",
  ]);
  expect(status).toBe(0);
});

it.each([
  ['export default { panel: "t8000", bus: { type: "bridge", device: "FOLDER/tty" } }', /bus +.\/tty does not exist/],
  ['export const config = { panel: "t8000" }', /config +.*has no default export/],
])("fails for %s", (source, words) => {
  expect(doctor(source)).toEqual({ status: 1, output: expect.stringMatching(words) });
});
