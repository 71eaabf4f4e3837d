/** Where the user is in an app, under names such as `/Main/Setup/focus` that are made of the pages' titles. */
export type Place = Readonly<Record<string, unknown>>;

/**
 * Follows an edited title. `reached` is where a new version got to when it was given `earlier`. If one page has gone
 * and one has come under the same parent, the result is `earlier` under the new name; otherwise there is none.
 */
export function followRenaming(earlier: Place, reached: Place): Place | undefined {
  const [before, after] = [pagesOf(earlier), pagesOf(reached)];
  const only = (pages: Set<string>, others: Set<string>) =>
    [...pages].filter((page) => !others.has(page) && others.has(parentOf(page)));
  const [gone, come] = [only(before, after), only(after, before)];
  if (gone.length !== 1 || come.length !== 1 || parentOf(gone[0]) !== parentOf(come[0])) return undefined;
  const rename = (name: string) => (name.startsWith(gone[0]) ? come[0] + name.slice(gone[0].length) : name);
  return Object.fromEntries(Object.entries(earlier).map(([name, value]) => [rename(name), value]));
}

/** Every path that leads to a name, each with its closing slash. */
function pagesOf(place: Place): Set<string> {
  return new Set(
    Object.keys(place).flatMap((name) => Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index + 1))),
  );
}

function parentOf(page: string): string {
  return page.replace(/[^/]*\/$/, "");
}
