import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test, vi } from "vitest";
import { decodeImage } from "#files/images";
import { parseTrace } from "#transports";
import { install, MENU } from "./installation.ts";

const { dotwire, write, read, cli, folder } = install();

const showing = (expression, head = "") =>
  `import { Text } from "dotwire";\n${head}\nexport default () => <Text>{${expression}}</Text>;`;

test("keys edit a value, and every output is written", () => {
  write("app.tsx", MENU);
  const result = dotwire("run app.tsx --keys enter,up,enter --text --screenshot a.png --gif a.gif --trace a.trace");
  expect(result).toMatchObject({ status: 0, stderr: "", stdout: expect.stringMatching(/Volume +45/) });
  expect([...decodeImage(read("a.gif"))].length).toBeGreaterThan(3);
  expect(dotwire("replay a.trace --strict --screenshot b.png").status).toBe(0);
  expect(read("b.png")).toEqual(read("a.png"));
});

test("with no file and no terminal, it prints the demo", () => {
  expect(dotwire("run --panel hd44780").stdout).toMatch(/^(.{16}\n){2}$/u);
});

test("an app's own timers, dates and file reads follow the virtual clock", () => {
  const head = `import { signal } from "@preact/signals";
    import { readFile } from "node:fs/promises";
    await new Promise((resolve) => setTimeout(resolve, 5));
    const [ticks, seconds, word, start] = [signal(0), signal(0), signal(""), Date.now()];
    setInterval(() => { ticks.value++; seconds.value = (Date.now() - start) / 1000; }, 1000);
    setTimeout(async () => (word.value = await readFile(new URL("word.txt", import.meta.url), "utf8")), 600_000);`;
  write("sub/clock.tsx", showing("`${ticks} ${seconds} ${word}`", head));
  write("sub/word.txt", "read");
  expect(dotwire("run sub/clock.tsx --keys wait:600000 --text").stdout).toBe("600 600 read\n");
});

test("an interval of 0 does not stop the virtual clock", () => {
  write(
    "busy.tsx",
    showing("n", 'import { signal } from "@preact/signals"; const n = signal(0); setInterval(() => n.value++);'),
  );
  expect(dotwire("run busy.tsx --keys wait:20 --text").stdout).toBe("20\n");
});

test("an error that every key brings back is printed once, and an async component is refused", () => {
  write("again.tsx", 'export default function App() { throw new Error("bang"); }');
  expect(dotwire("run again.tsx --keys down,down --text").stderr).toBe("dotwire: again.tsx:1:39: bang\n");
  write("async.tsx", "export default async function App() {}");
  expect(dotwire("run async.tsx")).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot be async") });
});

describe("loading", () => {
  test("copes with UTF-16, upper-case names, a foreign tsconfig and another copy of Preact", () => {
    write("odd/package.json", '{"type": "commonjs"}');
    write(
      "odd/tsconfig.json",
      '{"compilerOptions": {"jsx": "react", "jsxImportSource": "react", "paths": {"~/*": ["./*"]}}}',
    );
    write("odd/node_modules/preact/index.js", 'throw new Error("the wrong Preact");');
    write("odd/node_modules/kit/package.json", '{"type": "module", "exports": {"import": "./kit.js"}}');
    write(
      "odd/node_modules/kit/kit.js",
      'import { useState } from "preact/hooks"; export const useWord = () => useState("kit")[0];',
    );
    write("odd/name.json", '\ufeff"é"');
    const source = showing("useWord() + name", 'import { useWord } from "kit";\r\nimport name from "~/name.json";');
    write("odd/APP.TSX", Buffer.from(`\ufeff${source}`, "utf16le"));
    expect(dotwire("run odd/APP.TSX")).toEqual({ status: 0, stdout: "kité\n", stderr: "" });
  });

  test("plain JavaScript needs no compiler, and gets one if it holds JSX", () => {
    write("plain.mjs", 'import { createElement as h, Text } from "dotwire"; export default h(Text, null, "plain");');
    expect(dotwire("run plain.mjs", { ESBUILD_BINARY_PATH: "/bin/false" }).stdout).toBe("plain\n");
    write("old/package.json", '{"type": "commonjs"}');
    write("old/jsx.js", showing('"jsx"'));
    expect(dotwire("run old/jsx.js")).toEqual({ status: 0, stdout: "jsx\n", stderr: "" });
  });

  test.each([
    ["a syntax error", "\nconst = 1;", /^dotwire: bad\.tsx:2:7: Expected identifier/],
    ["a missing package", 'import "left-pad";', /bad\.tsx:1:8: .* npm install left-pad\n$/],
    [
      "a misspelt name",
      'import {\n  Mneu,\n} from "dotwire";\nexport default Mneu;',
      /bad\.tsx:2: "dotwire" has no export named Mneu/,
    ],
    ["no default export", "export const a = 1;", /bad\.tsx has no default export/],
    ["an error while rendering", showing("null.x"), /^dotwire: bad\.tsx:3:\d+: Cannot read properties of null .*\n$/],
  ])("%s is reported with its place", (_, source, message) => {
    write("bad.tsx", source);
    expect(dotwire("run bad.tsx")).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});

test.each([
  ["run gone.tsx", "Cannot read gone.tsx"],
  ["run --panel ssd9999", "Use one of: hd44780"],
  ["run --keys down,jump", '"jump", entry 2 of --keys'],
  ["run kept.tsx --trace ./kept.tsx", "is also an input"],
])("%s is refused", (line, message) => {
  write("kept.tsx", MENU);
  expect(dotwire(line)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
  expect(read("kept.tsx").toString()).toBe(MENU);
});

describe("with a config", () => {
  const config = (body) => `export default { panel: "ssd1306", bus: { ${body}, close: () => console.log("closed") } };`;

  test("it runs with no terminal until SIGTERM, then blanks the panel and closes it", async () => {
    write("app.tsx", MENU);
    write("dotwire.config.ts", config('async write() { console.log("written"); }'));
    const child = spawn(process.execPath, [cli, "run", "app.tsx", "--hardware", "--trace", "live.trace"], {
      cwd: folder,
    });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
    try {
      await vi.waitUntil(() => output, { timeout: 60_000 });
    } finally {
      child.kill("SIGTERM");
    }
    expect(await once(child, "close")).toEqual([0, null]);
    expect(output).toMatch(/^(written\n){2,}closed\n$/);
    const { controller, tail } = parseTrace(read("live.trace").toString());
    expect([controller, tail.commands[0].bytes[0]]).toEqual(["ssd1306", 0xae]);
  });

  test("a script ends when the bus fails", () => {
    write("dead.config.mjs", config('write() { throw new Error("unplugged"); }'));
    const result = dotwire("run --config dead.config.mjs --keys down");
    expect(result).toEqual({
      status: 1,
      stdout: "closed\n",
      stderr: "dotwire: The panel cannot be reached: unplugged\n",
    });
  });
});
