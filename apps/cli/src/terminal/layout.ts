import type { Glass, Panel } from "#core";
import { plain } from "./captured-output.ts";
import type { ColorDepth } from "./colors.ts";
import { drawGlass, roomFor, type Room, type TerminalPicture } from "./picture.ts";

/** Everything that the terminal shows. */
export interface View {
  readonly panel: Panel;
  readonly glass: Glass;
  /** What the last frame cost. */
  readonly status: string;
  /** What the keys do, the most needed first. */
  readonly hints: readonly string[];
  readonly error?: string;
  /** The screen's text, shown beside a picture that had to be scaled down too far to read. */
  readonly text?: () => readonly string[];
}

const STYLES = { bold: 1, dim: 2, red: 31 };
const CAPTION_ROWS = 2;
const ERROR_ROWS = 4;
const TEXT_COLUMNS = 30;

/** The lines of the whole window: the panel, its status and keys, and then an error or the app's latest output. */
export function layOut(view: View, output: readonly string[], { columns, rows }: Room, depth: ColorDepth): string[] {
  const style = (name: keyof typeof STYLES, text: string) => (depth > 1 ? `\x1b[${STYLES[name]}m${text}\x1b[0m` : text);
  const center = (line: string, width: number) => " ".repeat(Math.max(0, (columns - width) >> 1)) + line;
  const caption = (name: keyof typeof STYLES, parts: readonly string[], separator: string) => {
    const count = parts.findLastIndex((_, last) => parts.slice(0, last + 1).join(separator).length <= columns) + 1;
    const text = cut(parts.slice(0, count || 1).join(separator), columns);
    return center(style(name, text), text.length);
  };

  const error = wrap(plain(view.error ?? ""), columns).slice(0, Math.max(1, Math.min(ERROR_ROWS, rows >> 2)));
  const otherRows = CAPTION_ROWS + Math.max(error.length, output.length > 0 ? 1 : 0);
  const room = { columns, rows: Math.max(1, rows - otherRows) };
  const needs = roomFor(view.glass);
  const isReduced = needs.columns > room.columns || needs.rows > room.rows;
  const picture =
    isReduced && view.text
      ? withText(view, view.text(), room, depth)
      : drawGlass(view.glass, view.panel.look, room, depth);
  const note = isReduced ? `reduced, needs ${needs.columns}x${needs.rows + otherRows}` : view.panel.description;
  const lines = [
    ...picture.lines.map((line) => center(line, picture.width)),
    caption("bold", [view.panel.name, view.status, note], " · "),
    caption("dim", view.hints, "  "),
  ];

  const spare = Math.max(0, rows - lines.length - error.length);
  const gap = spare > 3 ? [""] : [];
  const log = output.slice(Math.max(0, output.length - (spare - 2 * gap.length)));
  return [
    ...gap,
    ...lines,
    ...gap,
    ...error.map((line) => style("red", line)),
    ...log.map((line) => cut(line, columns)),
  ];
}

function withText({ glass, panel }: View, text: readonly string[], room: Room, depth: ColorDepth): TerminalPicture {
  const textColumns = Math.min(TEXT_COLUMNS, room.columns >> 1);
  const picture = drawGlass(glass, panel.look, { ...room, columns: room.columns - textColumns }, depth);
  const lines = Array.from({ length: Math.min(room.rows, Math.max(picture.lines.length, text.length)) }, (_, row) => {
    const left = picture.lines[row] ?? " ".repeat(picture.width);
    return left + cut(`  ${plain(text[row] ?? "")}`, textColumns);
  });
  return { lines, width: picture.width + textColumns };
}

function cut(text: string, columns: number): string {
  return text.length > columns ? `${text.slice(0, Math.max(0, columns - 1))}…` : text;
}

function wrap(text: string, columns: number): string[] {
  return text.match(new RegExp(`\\S.{0,${columns - 1}}(?= |$)|\\S{1,${columns}}`, "gu")) ?? [];
}
