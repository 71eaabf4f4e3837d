import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import pngjs from "pngjs";
import { expect, onTestFinished, test } from "vitest";
import * as widgets from "#widgets";
import { drawFigure } from "../src/figure.ts";
import { DOCS, figuresOf, PICTURES, referenceSections } from "../src/manual.ts";

const checkout = dirname(DOCS);
const sections = referenceSections();
const figures = sections.flatMap(figuresOf);
const namesOf = (section) => section.title.split(", ").filter((name) => name in widgets);
const entries = sections.filter((section) => namesOf(section).length > 0);
const isComponent = (name) => /^[A-Z]/.test(name);

test("every export has one entry, with an example that uses it and a picture", () => {
  expect(entries.flatMap(namesOf).map(String).sort()).toEqual(Object.keys(widgets).sort());
  for (const entry of entries) {
    const code = figuresOf(entry)
      .map((figure) => figure.code)
      .join("");
    expect(
      namesOf(entry).filter((name) => !new RegExp(`\\b${name}\\b`).test(code.replace(/^import .*/gm, ""))),
    ).toEqual([]);
  }
});

test("the first page names every widget and hook", () => {
  const names = Object.keys(widgets).filter((name) => name !== "iconNames");
  expect(names.filter((name) => !sections[0].text.includes(`\`${name}\``))).toEqual([]);
});

test("the icons are listed in their order", () => {
  const { text } = entries.find((entry) => namesOf(entry).includes("iconNames"));
  const list = text.slice(text.indexOf("`check`"), text.indexOf("```"));
  expect(list.match(/\w+/g)).toEqual(widgets.iconNames);
});

/** The types, besides props, whose fields an entry's tables give. */
const FIELDS = {
  Table: ["keyof D.TableColumn<unknown>"],
  themes: ["keyof typeof D.themes"],
  useFocus: ["keyof D.Focus"],
  useHistory: ["keyof D.HistoryOptions"],
  useScreens: ["keyof D.Screens"],
  useTheme: ["keyof D.Theme", "keyof D.Words"],
  useToast: ["keyof D.ToastOptions"],
};

/** As members of a union type: the first column of its tables, and of those that it links to as "... props". */
function documented({ text }) {
  const cells = [...text.matchAll(/^\| (`.*?) \|.*\n(?!\| -)/gm)].map(([, cell]) => cell);
  const own = cells.flatMap((cell) => [...cell.matchAll(/`(?:themes\.)?(\w+)/g)].map(([, name]) => `"${name}"`));
  const shared = [...text.matchAll(/\[(\w+) props\]/g)].flatMap(([, group]) => {
    if (group === "element") return "keyof ElementProps";
    if (group === "box") return 'Exclude<keyof D.BoxProps, "ref">';
    return documented(sections.find(({ title }) => title.toLowerCase() === `${group} props`));
  });
  return [...own, ...shared];
}

// Props exist only as types, so the compiler compares them with the tables.
test("the tables give every prop, and no other", () => {
  const checks = entries.map((entry) => {
    const names = namesOf(entry);
    const real = names.flatMap((name) => [
      ...(isComponent(name) ? [`keyof Parameters<typeof D.${name}>[0]`] : []),
      ...(FIELDS[name] ?? []),
    ]);
    const [inCode, inDocs] = [real, documented(entry)].map((members) => ['"children"', ...members].join(" | "));
    return `
      export const ${names[0]}Undocumented: Record<Exclude<${inCode}, ${inDocs}>, "${entry.title} must document it"> = {};
      export const ${names[0]}Unknown: Record<Exclude<${inDocs}, ${inCode}>, "${entry.title} does not have it"> = {};`;
  });
  const folder = mkdtempSync(join(tmpdir(), "dotwire-reference-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const imports = 'import type * as D from "dotwire"; import type { ElementProps } from "#renderer";';
  writeFileSync(join(folder, "props.mts"), imports + checks.join(""));
  const compilerOptions = { noEmit: true, rootDir: "/", typeRoots: [join(checkout, "node_modules/@types")] };
  const config = { extends: join(checkout, "tsconfig.json"), compilerOptions, include: ["props.mts"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const tsc = join(checkout, "node_modules/typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});

test("every stored picture is shown once", () => {
  expect(readdirSync(PICTURES).sort()).toEqual(figures.map(({ file }) => basename(file)).sort());
});

test.each(figures.map((figure) => [basename(figure.file), figure]))(
  "%s shows what its example draws",
  async (_, figure) => {
    const { data } = await drawFigure(figure);
    const isCurrent = pngjs.PNG.sync.read(readFileSync(figure.file)).data.equals(Buffer.from(data));
    expect(isCurrent, "The picture is out of date. Run `npm run pictures`, and look at what changed.").toBe(true);
  },
);
