import type { Glass, Panel } from "#core";
import { plain } from "./captured-output.ts";
import type { ColorDepth } from "./colors.ts";
import { drawGlass, type Room } from "./picture.ts";

/** Everything that the terminal shows. */
export interface View {
  readonly panel: Panel;
  readonly glass: Glass;
  /** What the last frame cost. */
  readonly status: string;
  /** What the keys do, the most needed first. */
  readonly hints: readonly string[];
  readonly error?: string;
  /** Shown in place of the picture. */
  readonly text?: readonly string[];
}

const STYLES = { bold: 1, dim: 2, red: 31 };
const ERROR_ROWS = 4;

/** The lines of the whole window: the panel, its status and keys, and then an error or the app's latest output. */
export function layOut(view: View, output: readonly string[], room: Room, depth: ColorDepth): string[] {
  const { columns, rows } = room;
  const style = (name: keyof typeof STYLES, text: string) => (depth > 1 ? `\x1b[${STYLES[name]}m${text}\x1b[0m` : text);
  const cut = (text: string) => (text.length > columns ? `${text.slice(0, columns - 1)}…` : text);
  const center = (line: string, width: number) => " ".repeat(Math.max(0, (columns - width) >> 1)) + line;
  const caption = (name: keyof typeof STYLES, text: string) => center(style(name, cut(text)), text.length);
  const joinFitting = (parts: readonly string[], separator: string) =>
    parts.reduce((line, part) =>
      line.length + separator.length + part.length > columns ? line : line + separator + part,
    );

  const error = wrap(plain(view.error ?? ""), columns).slice(0, Math.min(ERROR_ROWS, rows >> 2));
  const below = Math.max(error.length, output.length > 0 ? 1 : 0);
  const pictureRoom = { columns, rows: Math.max(1, rows - 2 - below) };
  const text = view.text?.slice(0, pictureRoom.rows).map((line) => cut(plain(line)));
  const picture = text
    ? { lines: text, width: Math.max(0, ...text.map((line) => line.length)), needs: undefined }
    : drawGlass(view.glass, view.panel.look, pictureRoom, depth);

  const note = picture.needs
    ? `reduced, needs ${picture.needs.columns}x${picture.needs.rows + 2}`
    : view.panel.description;
  const lines = [
    ...picture.lines.map((line) => center(line, picture.width)),
    caption("bold", joinFitting([view.panel.name, view.status, note], " · ")),
    caption("dim", joinFitting(view.hints, "  ")),
  ];
  const spare = Math.max(0, rows - lines.length - error.length);
  const gap = spare > 3 ? [""] : [];
  const log = output.slice(Math.max(0, output.length - (spare - 2 * gap.length)));
  return [...gap, ...lines, ...gap, ...error.map((line) => style("red", line)), ...log.map(cut)];
}

function wrap(text: string, columns: number): string[] {
  return text.match(new RegExp(`\\S.{0,${columns - 1}}(?= |$)|\\S{1,${columns}}`, "gu")) ?? [];
}
