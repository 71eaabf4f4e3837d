import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { install, MENU } from "./installation.ts";

const { cli, folder, read, write, dotwire } = install();
const SAVED = "dotwire.probe.json";

/** Its transport leads to an emulator, and says on closing what the glass shows. */
const config = (panel, more = "") => `import { createEmulator } from "dotwire/driver";
const emulator = createEmulator("${panel}");
const close = () => console.log(emulator.glass().bitmap.pixels.some(Boolean) ? "closed lit" : "closed dark");
export default { panel: "${panel}", bus: { write: (commands) => emulator.feed(commands), close }, ${more} };`;

function probe(answers) {
  const options = { cwd: folder, encoding: "utf8", input: `${answers.replaceAll(" ", "\r\n")}\r\n` };
  return spawnSync(process.execPath, [cli, "probe"], options);
}

beforeEach(() => rmSync(join(folder, SAVED), { force: true }));

test("saves answers that doctor and run then use", () => {
  write("dotwire.config.ts", config("ssd1325", "mirror: true"));
  write("app.tsx", MENU);
  const { status, stdout, stderr } = probe("maybe r Y 4 1 y y y no y y");
  expect([status, stdout.slice(stdout.indexOf("picture  "))]).toEqual([
    0,
    "picture    turned by 180\nconfirmed  copy, glyph-cache\nleft off   invert-copy\n\nSaved in dotwire.probe.json.\nclosed dark\n",
  ]);
  expect(stderr).toMatch(/^dotwire: warning: "mirror" in dotwire.config.ts overrides an answer[^\n]*\n$/);
  expect(dotwire("doctor").stdout).toContain(
    "features: reuse-ranges, vertical-windows, start-line, fill, copy, glyph-cache\n",
  );

  write("dotwire.config.ts", config("ssd1325"));
  const screenshot = (flags) => (dotwire(`run app.tsx --keys down --screenshot s.png ${flags}`), read("s.png"));
  expect(screenshot("--hardware").equals(screenshot("--rotate 180"))).toBe(true);
  expect(screenshot("--hardware").equals(screenshot("--rotate 0"))).toBe(false);
});

test.each(["y q", "y"])("keeps earlier answers if it is given only %j", (answers) => {
  const earlier = '{ "version": 1, "panels": { "hd44780": { "settings": { "rom": "a02" } } } }';
  write("dotwire.config.ts", config("hd44780"));
  write(SAVED, earlier);
  const { status, stdout, stderr } = probe(answers);
  expect([status, stderr]).toEqual([1, "dotwire: Stopped before the last question, so nothing was saved.\n"]);
  expect(stdout).toContain("│A12345678901234B│\n│C12345678901234D│");
  expect([stdout.endsWith("closed dark\n"), read(SAVED).toString()]).toEqual([true, earlier]);
});

test("blanks and releases the panel on SIGINT", async () => {
  write("dotwire.config.ts", config("hd44780"));
  const child = spawn(process.execPath, [cli, "probe"], { cwd: folder });
  let printed = "";
  child.stdout.on("data", (chunk) => (printed += chunk).endsWith("quit: ") && child.kill("SIGINT"));
  const [status] = await once(child, "close");
  expect([status, printed.endsWith("closed dark\n"), existsSync(join(folder, SAVED))]).toEqual([1, true, false]);
});

test("refuses a damaged file of answers before it asks anything", () => {
  write("dotwire.config.ts", config("hd44780"));
  write(SAVED, "{");
  expect(probe("y y y")).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("not valid JSON") });
});
