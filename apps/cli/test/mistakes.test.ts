import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test, vi } from "vitest";
import { install, MENU } from "./installation.ts";

const { dotwire, write, read, cli, folder } = install();

const using = (name, from) => `import { ${name} } from "${from}"; console.log(${name});`;
const showing = (jsx) => `import { Action, Box } from "dotwire";\nexport default () =>\n${jsx};`;

test.each([
  [using("signal", "dotwire"), ':1: "dotwire" has no export named signal. Import it from "@preact/signals".'],
  [using("savedSignal", "dotwire"), 'Import it from "dotwire/settings".'],
  [using("NumberInput", "dotwire"), "Did you mean NumberField?"],
  [using("useState", "react"), 'import hooks from "preact/hooks"'],
  [using("tiny", "dotwire/font"), 'Did you mean "dotwire/fonts"?'],
  [
    'import os from "node:os";\nimport all from "dotwire"; console.log(os, all);',
    ':2: "dotwire" has no export named default',
  ],
  ['import { usePanel } from "dotwire"; usePanel();', "A hook was called outside a component"],
  ["document.body;", "an app runs in Node, with no page"],
  [
    `import { lazy, Suspense } from "preact/compat";
    const Late = lazy(() => new Promise(() => {}));
    export default () => <Suspense><Late /></Suspense>;`,
    "<Suspense> needs a web page's document",
  ],
  [showing("<Text />"), "Text is not defined. Import or declare it."],
  [showing('<Action label="Go" onClick={() => {}} />'), 'bad.tsx:3:1: <Action> needs the prop "onPress"'],
])("%s gets one line with the fix", (source, message) => {
  write("bad.tsx", source);
  const { status, stderr } = dotwire("run bad.tsx");
  expect([status, stderr.split("\n")]).toEqual([1, [expect.stringContaining(message), ""]]);
});

test("JSX in a .ts file asks for the right name", () => {
  write("jsx.ts", MENU);
  expect(dotwire("run jsx.ts").stderr).toContain("A file that holds JSX must end in .tsx.");
});

test.each([
  ["<Box margin={1} />", 0, 'dotwire: warning: app.tsx:3: <Box> has no prop "margin". Did you mean "padding"?\n'],
  ['<Action label="Go" />', 1, 'dotwire: project/app.tsx:3:1: <Action> needs the prop "onPress". Add it.\n'],
])("%s is reported with its line, under a project's tsconfig and while watching too", async (jsx, status, stderr) => {
  write("project/tsconfig.json", '{"compilerOptions": {"jsx": "react-jsx", "jsxImportSource": "dotwire"}}');
  write("project/app.tsx", showing(jsx));
  expect(dotwire("run project/app.tsx")).toMatchObject({ status, stderr });
  const child = spawn(process.execPath, [cli, "run", "project/app.tsx", "--watch"], { cwd: folder });
  const closed = once(child, "close");
  let errors = "";
  child.stderr.on("data", (chunk) => (errors += chunk));
  await vi.waitUntil(() => errors, { timeout: 60_000 }).finally(() => child.kill());
  await closed;
  expect(errors).toBe(stderr);
});

test.each([
  ["app.tsx", "To run it: dotwire run app.tsx"],
  ["run my app.tsx", "Put quotes around a path"],
  ["run app", "Did you mean app.tsx?"],
  ["run .", "Did you mean app.tsx?"],
  ["run --screenshot a.jpg", "End the name in .png."],
  ["run --screenshot app.tsx", "app.tsx is source code, and would be overwritten"],
  ["run --trace app.tsx", "app.tsx is source code, and would be overwritten"],
  ["image dot.pgm --out app.tsx", "app.tsx was not made by dotwire image"],
  ["font any.ttf --out app.tsx", "app.tsx was not made by dotwire font"],
])("dotwire %s names the fix, and loses nothing", (line, message) => {
  write("app.tsx", MENU);
  write("dot.pgm", "P2 1 1 255 255");
  expect(dotwire(line)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
  expect(read("app.tsx").toString()).toBe(MENU);
});

test("a converter replaces its own module", () => {
  write("dot.pgm", "P2 1 1 255 255");
  for (const width of [2, 3]) expect(dotwire(`image dot.pgm --width ${width} --out dot.ts`).status).toBe(0);
  expect(read("dot.ts").toString()).toContain("width: 3");
});

test.each([
  ['bus: { type: "i2c", device: "no-such-bus", address: "0x3c" }', "Use a number without quotes."],
  ['inputs: [{ type: "encoder", clk: 5, dt: 6 }]', 'Call it "a".'],
])("a config with %s names the fix", (field, message) => {
  write("slip.config.mjs", `export default { panel: "ssd1306", ${field} };`);
  expect(dotwire("doctor --config slip.config.mjs").stdout).toContain(message);
});
