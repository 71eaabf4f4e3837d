import type { Font } from "../font.ts";
import { setLine, type TextLine } from "./line.ts";

export interface WrapOptions {
  /** The room for a line, in the font's pixels. */
  readonly width: number;
  /** Breaks lines that are too long, after spaces and hyphens or else anywhere. */
  readonly wrap: boolean;
  /** Ends cut text with `…`. */
  readonly ellipsis: boolean;
  readonly maxLines: number;
}

/** Breaks user-perceived characters into lines. There is always at least one. */
export function wrapText(font: Font, chars: readonly string[], options: WrapOptions): TextLine[] {
  const { width, wrap, ellipsis, maxLines } = options;
  const lines: TextLine[] = [];
  let paragraphEnd = -1;
  for (let from = 0; from <= chars.length && lines.length < Math.max(1, maxLines);) {
    if (from > paragraphEnd) paragraphEnd = chars.indexOf("\n", from);
    if (paragraphEnd < 0) paragraphEnd = chars.length;
    const { end, next } = wrap
      ? findBreak(font, chars, from, paragraphEnd, width)
      : { end: paragraphEnd, next: paragraphEnd + 1 };
    const line = setLine(font, chars, from, end);
    const isCut = line.width > width || (lines.length + 1 >= maxLines && next < chars.length);
    lines.push(ellipsis && isCut ? withEllipsis(font, chars, from, paragraphEnd, width) : line);
    from = next;
  }
  return lines;
}

function findBreak(
  font: Font,
  chars: readonly string[],
  from: number,
  to: number,
  width: number,
): { end: number; next: number } {
  // One character always goes on the line, so that a narrow box cannot loop.
  const fitting = from + Math.max(1, setLine(font, chars, from, to, width).glyphs.length);
  if (fitting >= to) return { end: to, next: to + 1 };
  let end = fitting;
  while (end > from && !canBreakBefore(chars, end)) end--;
  if (end === from) end = fitting;
  let next = end;
  while (next < to && chars[next] === " ") next++;
  while (end > from && chars[end - 1] === " ") end--;
  return { end, next: next === to ? to + 1 : next };
}

/** Scripts that are written without spaces may break between any two letters. */
const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

function canBreakBefore(chars: readonly string[], at: number): boolean {
  const isHyphen = chars[at - 1] === "-" && /\p{L}/u.test(chars[at - 2] ?? "");
  return chars[at] === " " || chars[at - 1] === " " || isHyphen || UNSPACED.test(chars[at]);
}

function withEllipsis(font: Font, chars: readonly string[], from: number, to: number, width: number): TextLine {
  const dots = font.glyph(0x2026) ? ["…"] : [".", ".", "."];
  const kept = setLine(font, chars, from, to, width).glyphs.map(({ char }) => char);
  for (; ; kept.pop()) {
    if (kept.at(-1) === " ") continue;
    const line = setLine(font, [...kept, ...dots]);
    if (line.width <= width || kept.length === 0) return line;
  }
}
