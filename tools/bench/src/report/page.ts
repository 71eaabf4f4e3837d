import { DotwireError } from "#core";

/** Replaces what stands between `<!-- bench:ID -->` and the next `<!-- /bench -->`, and leaves the rest as it is. */
export function fillBlock(page: string, id: string, content: string): string {
  const opening = `<!-- bench:${id} -->`;
  const start = page.indexOf(opening) + opening.length;
  const end = page.indexOf("<!--", start);
  if (start < opening.length || !page.startsWith("<!-- /bench -->", end)) {
    throw new DotwireError(`docs/performance.md has no place for "${id}". Add ${opening} and <!-- /bench --> to it.`);
  }
  return `${page.slice(0, start)}\n\n${content}\n\n${page.slice(end)}`;
}
