export interface Table {
  /** Names its place in docs/performance.md. */
  readonly id: string;
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Verdict {
  readonly target: string;
  readonly measured: string;
  readonly isMet: boolean;
}

/** What one section found. */
export interface Report {
  readonly tables: readonly Table[];
  readonly verdicts: readonly Verdict[];
  /** An SVG picture for docs/pictures. */
  readonly chart?: { readonly file: string; readonly svg: string };
}

export const whole = (value: number): string => Math.round(value).toLocaleString("en-US");

/** Two or three digits, which is all that a timing can be trusted to. */
export const figure = (value: number): string => {
  const size = Math.abs(value);
  return value.toFixed(size < 0.1 ? 3 : size < 10 ? 2 : size < 100 ? 1 : 0);
};

export const times = (ratio: number): string => `${figure(ratio)}x`;

export const verdictTable = (id: string, verdicts: readonly Verdict[]): Table => ({
  id,
  title: "Targets",
  header: ["Target", "Measured", "Verdict"],
  rows: verdicts.map(({ target, measured, isMet }) => [target, measured, isMet ? "met" : "MISSED"]),
});

/** A Markdown table that also reads well in a terminal. Columns of figures are aligned right. */
export function formatTable({ header, rows }: Table): string {
  const columns = header.map((name, column) => ({
    width: Math.max(3, name.length, ...rows.map((row) => row[column].length)),
    isFigure: rows.every((row) => /^([-+]?[\d.,]+x?|-|)$/.test(row[column])),
  }));
  const line = (cells: readonly string[]) =>
    `| ${columns.map(({ width, isFigure }, at) => (isFigure ? cells[at].padStart(width) : cells[at].padEnd(width))).join(" | ")} |`;
  const rule = columns.map(({ width, isFigure }) => "-".repeat(width - 1) + (isFigure ? ":" : "-"));
  return [header, rule, ...rows].map(line).join("\n");
}
