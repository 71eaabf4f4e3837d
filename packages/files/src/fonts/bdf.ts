import { DotwireError } from "#core";
import { type Glyph, MAX_GLYPH_SIZE } from "#fonts";
import { type GlyphContext, type GlyphText, readGlyph } from "./bdf-glyph.ts";
import { type Line, linesOf, numbersOf, valueOf } from "./bdf-lines.ts";
import { bitmapFont, describeFont, type Properties } from "./bitmap-font.ts";
import { addTwins, type Charset, charsetOf } from "./charsets.ts";
import type { BitmapFont, ReadOptions } from "./font-file.ts";
import { checkGlyphCount, damaged, pixelBudget } from "./limits.ts";

const MAX_WARNINGS = 20;
const MAX_HEADER_LINES = 10_000;
const GLYPH_FIELDS = ["ENCODING", "DWIDTH", "BBX", "BITMAP"];

type LineWarn = GlyphContext["warn"];

interface Header {
  readonly lines: Map<string, Line>;
  readonly comments: string[];
  /** The line that ended it. */
  readonly next: Line;
}

function readHeader(source: Iterator<Line, void>, warn: LineWarn): Header {
  const lines = new Map<string, Line>();
  const comments: string[] = [];
  for (let count = 0, properties = 0; count < MAX_HEADER_LINES; count++) {
    const { value: line } = source.next();
    if (!line) throw damaged("it ends before its first glyph");
    if (line.keyword === "STARTCHAR" || line.keyword === "ENDFONT") return { lines, comments, next: line };
    if (line.keyword === "COMMENT") {
      comments.push(valueOf(line));
      continue;
    }
    const opening = lines.get("STARTPROPERTIES");
    if (opening && line.keyword === "ENDPROPERTIES" && numbersOf(opening, 1)?.[0] !== properties) {
      warn(opening, `the count of properties is wrong; all ${properties} are read.`);
    }
    if (opening) properties++;
    lines.set(line.keyword, line);
  }
  throw new DotwireError(`its header is longer than the limit of ${MAX_HEADER_LINES} lines. Shorten it.`);
}

function* glyphTexts(
  first: Line,
  source: Iterator<Line, void>,
  promised: number,
  warn: LineWarn,
): Generator<GlyphText> {
  let count = 0;
  let open: GlyphText | undefined;
  let last = first;
  for (let line: Line | void = first; line; last = line, line = source.next().value) {
    const { keyword } = line;
    if (keyword === "STARTCHAR" || keyword === "ENDCHAR" || keyword === "ENDFONT") {
      if (open && keyword !== "ENDCHAR") warn(line, "ENDCHAR is missing, so the glyph ends here.");
      if (open) yield open;
      if (keyword === "STARTCHAR") count++;
      if (keyword === "ENDFONT") return;
      open = keyword === "STARTCHAR" ? { start: line, fields: new Map(), rows: [] } : undefined;
    } else if (keyword === "COMMENT") continue;
    else if (!open) warn(line, "the line belongs to no glyph, and is ignored.");
    else if (GLYPH_FIELDS.includes(keyword)) open.fields.set(keyword, line);
    else if (open.fields.has("BITMAP") && open.rows.length <= MAX_GLYPH_SIZE) open.rows.push(line);
  }
  if (open) throw damaged(`it ends inside the glyph that starts at line ${open.start.number}`);
  if (count < promised) throw damaged(`it ends at line ${last.number}, after ${count} of ${promised} glyphs`);
  warn(last, "ENDFONT is missing, so the font ends here.");
}

/** An unencoded glyph can still be placed if its name is its code point. */
function codePointOf({ start, fields }: GlyphText, toUnicode: Charset, warn: LineWarn): number | undefined {
  const line = fields.get("ENCODING") ?? start;
  const [code = -1] = numbersOf(fields.get("ENCODING"), 1) ?? [];
  if (code >= 0) {
    const codePoint = toUnicode(code);
    if (codePoint === undefined) warn(line, `code ${code} has no place in Unicode, so the glyph is left out.`);
    return codePoint;
  }
  const named = /^(?:uni|u\+?)((?:10|[0-9a-f])?[0-9a-f]{4})$/i.exec(start.rest)?.[1];
  warn(line, `the glyph has no code, so it is ${named ? `taken as U+${named} by its name` : "left out"}.`);
  return named ? parseInt(named, 16) : undefined;
}

function lineMetrics({ lines, next }: Header, warn: LineWarn): { ascent: number; descent: number } {
  const [ascent, descent] = ["FONT_ASCENT", "FONT_DESCENT"].map((keyword) => {
    const line = lines.get(keyword);
    return numbersOf(line && { ...line, rest: valueOf(line) }, 1)?.[0];
  });
  if (ascent !== undefined && descent !== undefined) return { ascent, descent: Math.abs(descent) };
  const box = lines.get("FONTBOUNDINGBOX");
  warn(
    box ?? next,
    `FONT_ASCENT or FONT_DESCENT is missing, so the line is as high as the ${box ? "font's box" : "glyphs"}.`,
  );
  const [, height, , bottom] = numbersOf(box, 4) ?? [0, 0, 0, 0];
  return { ascent: ascent ?? height + bottom, descent: descent ?? 0 - bottom };
}

/** Many fonts keep their licence in comments, so those join the notice if they speak of one. */
function noticeOf(stated: string, comments: readonly string[]): string {
  const text = comments.join("\n").trim();
  if (!/copyright|licen[cs]e|public domain|©|\(c\)/i.test(text)) return stated;
  const unwrapped = (words: string) => words.replace(/\s+/g, " ").trim();
  return unwrapped(text).includes(unwrapped(stated)) ? text : `${stated}\n${text}`;
}

function readFont(text: string, progress: ReadOptions["progress"], warn: LineWarn): BitmapFont {
  const source = linesOf(text);
  const header = readHeader(source, warn);
  const { lines } = header;
  const properties: Properties = new Map([...lines].map(([keyword, line]) => [keyword, valueOf(line)]));
  const charsetLine = lines.get("CHARSET_REGISTRY") ?? lines.get("FONT") ?? header.next;
  const toUnicode = charsetOf(properties, (message) => warn(charsetLine, message));
  const bits = ([2, 4, 8] as const).find((each) => each === numbersOf(lines.get("SIZE"), 4)?.[3]) ?? 1;
  const context: GlyphContext = { header: lines, bits, spend: pixelBudget(), warn };
  const metrics = lineMetrics(header, warn);

  const glyphs = new Map<number, Glyph>();
  const promised = numbersOf(lines.get("CHARS"), 1)?.[0];
  let count = 0;
  for (const glyphText of glyphTexts(header.next, source, promised ?? 0, warn)) {
    checkGlyphCount(++count);
    progress?.(count, Math.max(count, promised ?? 0));
    const codePoint = codePointOf(glyphText, toUnicode, warn);
    if (codePoint === undefined) continue;
    if (glyphs.has(codePoint)) warn(glyphText.start, "an earlier glyph has the same code, so this one is left out.");
    else glyphs.set(codePoint, readGlyph(glyphText, context));
  }
  if (count !== promised)
    warn(lines.get("CHARS") ?? header.next, `CHARS does not give the count of glyphs; all ${count} are read.`);
  addTwins(glyphs, properties);
  const { name, notice } = describeFont(properties);
  const font = bitmapFont(
    { name, notice: noticeOf(notice, header.comments), ...metrics },
    glyphs,
    bits === 8 ? 4 : bits,
  );
  // BDF has no line height apart from the box, so our own writer adds one.
  const [lineHeight = 0] = numbersOf(lines.get("_DOTWIRE_LINE_HEIGHT"), 1) ?? [];
  return lineHeight > 0 && lineHeight <= MAX_GLYPH_SIZE ? { ...font, lineHeight } : font;
}

/** Reads BDF 2.1 to 2.3. Where the file is untidy, it decides and warns; only a file that is cut short is refused. */
export function readBdf(text: string, { warn, progress }: ReadOptions): BitmapFont {
  // Warnings are held back, so that a file that is refused gets its one line and no more.
  const warnings: string[] = [];
  let count = 0;
  const font = readFont(text, progress, (line, message) => {
    if (++count <= MAX_WARNINGS) warnings.push(`line ${line.number}: ${message}`);
  });
  warnings.forEach((message) => warn(message));
  if (count > MAX_WARNINGS) warn(`${count - MAX_WARNINGS} more warnings are not shown.`);
  return font;
}
