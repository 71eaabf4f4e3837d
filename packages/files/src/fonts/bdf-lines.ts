/** A line of a BDF file that is not blank. */
export interface Line {
  /** Counted from 1. */
  readonly number: number;
  /** The first word, in upper case. */
  readonly keyword: string;
  readonly rest: string;
}

export function* linesOf(text: string): Generator<Line, void> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const newline = text.indexOf("\n", start);
    const end = newline < 0 ? text.length : newline;
    const line = end === start ? "" : text.slice(start, end).trim();
    start = end + 1;
    if (line === "") continue;
    const space = line.search(/\s/);
    const keyword = (space < 0 ? line : line.slice(0, space)).toUpperCase();
    yield { number, keyword, rest: space < 0 ? "" : line.slice(space).trimStart() };
  }
}

/** The first `count` numbers after the keyword, rounded; nothing if there are fewer. */
export function numbersOf(line: Line | undefined, count: number): number[] | undefined {
  const numbers = line?.rest ? line.rest.split(/\s+/, count).map((word) => Math.round(Number(word))) : [];
  return numbers.length === count && numbers.every(Number.isFinite) ? numbers : undefined;
}

/** A property's value. Text stands in double quotes, and a quote within it is doubled. */
export function valueOf({ rest }: Line): string {
  return rest.startsWith('"') ? rest.slice(1, rest.endsWith('"') ? -1 : undefined).replaceAll('""', '"') : rest;
}
