import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const DOCS = join(import.meta.dirname, "../../../docs");
export const PICTURES = join(DOCS, "pictures/widgets");

/** The part of a page from one heading to the next. */
export interface Section {
  readonly page: string;
  readonly title: string;
  readonly text: string;
}

/** A picture that the reference shows, and how it comes about. */
export interface Figure {
  readonly file: string;
  /** The example above it, whose default export is shown. */
  readonly code: string;
  /** Keys, and `wait:MS`, from the picture's description: `![A menu, after down, enter](menu.png)`. */
  readonly script: readonly string[];
}

function sectionsOf(page: string): Section[] {
  return readFileSync(page, "utf8")
    .split(/^#+ /m)
    .slice(1)
    .map((text) => ({ page, title: text.slice(0, text.indexOf("\n")), text }));
}

export function referenceSections(): Section[] {
  const pages = readdirSync(join(DOCS, "widgets")).map((name) => join(DOCS, "widgets", name));
  return [join(DOCS, "widgets.md"), ...pages.filter((page) => page.endsWith(".md"))].flatMap(sectionsOf);
}

export function figuresOf({ page, title, text }: Section): Figure[] {
  return [...text.matchAll(/!\[.*?(?:, after (.*))?\]\((\S+\.png)\)/g)].map(({ 1: script, 2: path, index }) => {
    const code = [...text.slice(0, index).matchAll(/^```tsx\n([^]*?)^```/gm)].at(-1)?.[1];
    if (code === undefined) throw new Error(`${path} has no tsx example above it under "${title}" in ${page}.`);
    return { file: join(dirname(page), path), code, script: script?.split(", ") ?? [] };
  });
}
