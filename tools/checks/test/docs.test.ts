// Every ts or tsx block of the manual is a whole module. A fence may add a file name, so that others on its page can
// import it, and `no-run` where it needs hardware or a file of the reader's. The lines of a `sh run` block are run
// first, in the page's folder, so that they can make files for its examples.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { builtCli, checkout, FIVE_PANELS, run, scratchFolder, writeFiles } from "./programs.ts";

const docs = readdirSync(join(checkout, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const pages = ["README.md", "apps/examples/README.md", ...docs.map((name) => join("docs", name))];
const textOf = (page) => readFileSync(join(checkout, page), "utf8");
const homeOf = (page) => page.replace(/\.md$/, "");

const examples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(tsx?)\b(.*)\n([^]*?)^```/gm)].map(
    ({ 1: language, 2: info, 3: code, index, input }) => {
      const words = info.split(" ");
      const name =
        words.find((word) => /\.tsx?$/.test(word)) ?? `line-${input.slice(0, index).split("\n").length}.${language}`;
      return { file: join(homeOf(page), name), code, runs: !words.includes("no-run") };
    },
  ),
);
const shellBlocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```sh run\n([^]*?)^```/gm)].map(([, script]) => ({ home: homeOf(page), script })),
);
const isTest = ({ file }) => /\.test\.tsx?$/.test(file);

const runner = `
import { h } from "preact";
import { renderApp } from "dotwire/testing";
import { test } from "vitest";

test.each(${JSON.stringify(examples.filter((example) => example.runs && !isTest(example)).map(({ file }) => file))})("%s", async (file) => {
  const { default: App } = await import(/* @vite-ignore */ "./" + file);
  if (typeof App !== "function") return;
  for (const panel of ${JSON.stringify(FIVE_PANELS)}) {
    const screen = renderApp(h(App), { panel });
    screen.press("down", "enter", "up", "back");
    screen.advance(2000);
    await screen.close();
  }
}, 120_000);`;

const folder = scratchFolder();

beforeAll(async () => {
  writeFiles(folder, {
    ...Object.fromEntries(examples.map(({ file, code }) => [file, code])),
    "examples.test.js": runner,
    "package.json": { type: "module" },
    "tsconfig.json": {
      compilerOptions: {
        target: "es2023",
        module: "nodenext",
        types: ["node"],
        strict: true,
        noEmit: true,
        allowImportingTsExtensions: true,
        skipLibCheck: true,
        jsx: "react-jsx",
        jsxImportSource: "dotwire",
      },
    },
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(checkout, join(folder, "node_modules/dotwire"));
  for (const name of ["preact", "@preact", "@types", "vitest", "dejavu-fonts-ttf"])
    symlinkSync(join(checkout, "node_modules", name), join(folder, "node_modules", name));
  for (const { home, script } of shellBlocks) {
    const cwd = join(folder, home);
    mkdirSync(cwd, { recursive: true });
    if (!existsSync(join(cwd, "node_modules"))) symlinkSync(join(folder, "node_modules"), join(cwd, "node_modules"));
    await run(
      cwd,
      "bash",
      "-ec",
      script.replace(/^(npx )?dotwire /gm, () => `"$0" "$1" `),
      process.execPath,
      builtCli,
    );
  }
});

const tool = (script, ...args) => run(folder, process.execPath, join(checkout, "node_modules", script), ...args);

test("the examples type-check against the built package", async () => {
  expect(new Set(examples.map(({ file }) => file)).size).toBe(examples.length);
  expect(await tool("typescript/bin/tsc")).toBe("");
});

test("the examples run, and their apps show on five panels", { timeout: 600_000 }, async () => {
  const tests = examples.filter((example) => example.runs && isTest(example)).map(({ file }) => file);
  const report = await tool(
    "vitest/vitest.mjs",
    "run",
    "--maxWorkers=1",
    "--testTimeout=120000",
    "examples.test.js",
    ...tests,
  );
  expect(report).toContain(`Test Files  ${tests.length + 1} passed`);
});

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("the links of %s lead somewhere", (page) => {
  const prose = textOf(page).replace(/^```[^]*?^```/gm, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(checkout, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
