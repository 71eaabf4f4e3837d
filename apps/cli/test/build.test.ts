import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { install, MENU } from "./installation.ts";

const { dotwire, folder, read, write } = install();

const node = (file) => spawnSync(process.execPath, [file], { cwd: folder, encoding: "utf8", timeout: 60_000 });

const script = (text) => `import { createDisplay, Text } from "dotwire";
let sent = "";
const write = (commands) => commands.forEach(({ bytes = [] }) => (sent += String.fromCharCode(...bytes)));
const display = createDisplay({ panel: "hd44780", transport: { write } });
display.render(<Text>${text}</Text>);
await display.flush();
console.log(/Take \\d/.exec(sent)[0], "é */ ends".match(/é */)[0], import.meta.filename.endsWith(".cjs"));`;

test("a built script runs alone, and a cache that is stale, cut short or unwritable does no harm", () => {
  const [cache, expected] = [join(folder, "main.cjs.cache"), { status: 0, stdout: "Take 2 é  true\n", stderr: "" }];
  write("main.tsx", script("Take 1"));
  expect(dotwire("build main.tsx --out main.cjs").stdout).toContain("node main.cjs");
  expect(node("main.cjs").stdout).toBe("Take 1 é  true\n");
  const written = statSync(cache).ino;
  node("main.cjs");
  expect(statSync(cache).ino, "a good cache is kept").toBe(written);

  write("main.tsx", script("Take 2"));
  dotwire("build main.tsx --out main.cjs");
  expect(node("main.cjs")).toMatchObject(expected);
  write("main.cjs.cache", read("main.cjs.cache").subarray(0, 5000));
  expect(node("main.cjs")).toMatchObject(expected);
  expect(statSync(cache).size).toBeGreaterThan(5000);

  write("copy.cjs", read("main.cjs"));
  mkdirSync(join(folder, "copy.cjs.cache"));
  expect(node("copy.cjs")).toMatchObject(expected);
  expect(readdirSync(folder).filter((name) => name.startsWith("copy"))).toEqual(["copy.cjs", "copy.cjs.cache"]);
});

test("a built app shows itself on the config's panel with the probe's answers, and closes on a signal", async () => {
  write("app.tsx", MENU.replace("Main", "Maß α"));
  write(
    "panel/dotwire.config.ts",
    `import { defineConfig } from "dotwire/hardware";
    const write = (commands) => console.log(commands.map(({ bytes = [] }) => Buffer.from(bytes).toString("hex")).join(""));
    export default defineConfig({ panel: "hd44780", bus: { write, close: () => console.log("closed") } });`,
  );
  write("panel/dotwire.probe.json", JSON.stringify({ version: 1, panels: { hd44780: { settings: { rom: "a02" } } } }));
  expect(dotwire("build app.tsx --out app.cjs --config panel/dotwire.config.ts").stderr).toBe("");

  const child = spawn(process.execPath, ["app.cjs"], { cwd: folder });
  let output = "";
  child.stdout.on("data", (data) => (output += data));
  await Promise.race([once(child.stdout, "data"), once(child, "close")]);
  child.kill("SIGTERM");
  expect(await once(child, "close")).toEqual([0, null]);
  // ROM A02 has the sharp s where Latin-1 does.
  expect(output).toContain(Buffer.from("Maß", "latin1").toString("hex"));
  expect(output).toMatch(/closed\n$/);
});

test("a stack trace points at the line of the built file", () => {
  write("fails.ts", 'function overheat() { throw new Error("Too hot"); }\noverheat();');
  dotwire("build fails.ts --out fails.cjs");
  const { status, stderr } = node("fails.cjs");
  const [, line] = /at overheat \(.*fails\.cjs:(\d+)/.exec(stderr);
  expect(status).toBe(1);
  expect(String(read("fails.cjs")).split("\n")[line - 1]).toContain("Too hot");
});

test("an external package is left to Node", () => {
  write("uses.ts", 'import { pin } from "native-thing";\nconsole.log(pin);');
  expect(dotwire("build uses.ts --out uses.cjs --external native-thing").status).toBe(0);
  write("node_modules/native-thing/index.js", "exports.pin = 17;");
  expect(node("uses.cjs").stdout).toBe("17\n");
});

test("a built script cannot compile a config later", () => {
  write("late.ts", 'import { openHardware } from "dotwire/hardware";\nawait openHardware("other.config.ts");');
  dotwire("build late.ts --out late.cjs");
  expect(node("late.cjs")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^dotwire: .*cannot compile.*\n$/),
  });
});

test.each([
  ["build app.tsx --out out.js", "End its name in .cjs"],
  ["build app.tsx --out mine.cjs", "was not made by dotwire build"],
  ["build absent.tsx --out out.cjs", "absent.tsx"],
  ["build app.tsx --out out.cjs", "There is no dotwire.config.ts"],
  ["build typo.ts --out out.cjs", 'typo.ts:1:8: Cannot find "./nothing.ts"'],
])("%s is refused", (line, words) => {
  write("app.tsx", MENU);
  write("mine.cjs", "// mine");
  write("typo.ts", 'import "./nothing.ts";');
  const { status, stderr } = dotwire(line);
  expect([status, String(read("mine.cjs"))]).toEqual([1, "// mine"]);
  expect(stderr).toContain(words);
  expect(readdirSync(folder)).not.toContain("out.cjs");
});
