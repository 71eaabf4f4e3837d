import { basename } from "node:path";
import { type Depth, DotwireError } from "#core";
import { type BitmapFont, checkGlyphCount, fontError, type FontFile, readFontFile, type Warn } from "#files/fonts";
import { drawGlyphs, type FontData, FULL_INK, type Glyph, metricsHolding, trimGlyph } from "#fonts";
import { chosenCodePoints, isCharacter } from "./characters.ts";
import { renderOutlines } from "./from-outlines.ts";
import { usableKerning } from "./kerning.ts";
import { checkOptions, type FontOptions, type FontSource } from "./options.ts";

export interface BuiltFont {
  readonly data: FontData;
  /** The em in pixels, if the first font has outlines. */
  readonly size: number | undefined;
  readonly missing: number[];
  readonly warnings: string[];
}

/** A source, and the characters that it supplies. */
interface Part {
  readonly source: FontSource;
  readonly file: FontFile;
  readonly codePoints: number[];
}

/** Gives each character to the first source that has it and is allowed to supply it. */
async function readParts(sources: readonly FontSource[], options: FontOptions, warn: Warn) {
  const chosen = await chosenCodePoints(options);
  const asked = new Set(chosen);
  const taken = new Set<number>();
  const parts: Part[] = [];
  const progress = (done: number, total: number) => {
    if (done % 128 === 0 || done === total) options.onProgress?.(done, total);
  };
  for (const source of sources) {
    const own = await chosenCodePoints(source);
    const file = await readFontFile(source.path, {
      weight: source.weight ?? options.weight,
      face: source.face,
      warn,
      progress,
    });
    const offered = file.kind === "bitmap" ? [...file.glyphs.keys()] : file.codePoints;
    const codePoints = offered.filter(
      (each) => !taken.has(each) && (own?.has(each) ?? true) && (chosen?.has(each) ?? true),
    );
    for (const codePoint of codePoints) taken.add(codePoint);
    if (!chosen) for (const codePoint of own ?? []) asked.add(codePoint);
    parts.push({ source, file, codePoints });
  }
  return { parts, asked };
}

function atDepth(glyph: Glyph, depth: Depth): Glyph {
  const step = FULL_INK / ((1 << depth) - 1);
  if (glyph.coverage.every((ink) => ink % step === 0)) return glyph;
  return trimGlyph({ ...glyph, coverage: glyph.coverage.map((ink) => Math.round(ink / step) * step) });
}

function subset(font: BitmapFont, codePoints: readonly number[], depth: Depth): FontData {
  return { ...font, glyphs: new Map(codePoints.map((each) => [each, atDepth(font.glyphs.get(each)!, depth)])) };
}

function warnOfUnusedOptions(parts: readonly Part[], options: FontOptions, warn: Warn): void {
  const anyOutlines = parts.some(({ file }) => file.kind === "outline");
  const anyWeighted = parts.some(({ file }) => file.kind === "outline" && file.weighted);
  for (const { source, file } of parts) {
    const size = source.size ?? (anyOutlines ? undefined : options.size);
    if (file.kind === "bitmap" && size !== undefined && size !== file.lineHeight) {
      warn(`${source.path}: a bitmap font keeps its own size, here a line of ${file.lineHeight} pixels.`);
    }
    const weight = source.weight ?? (anyWeighted ? undefined : options.weight);
    if (weight !== undefined && !(file.kind === "outline" && file.weighted)) {
      warn(`${source.path}: it is not a variable font, and keeps its own weight.`);
    }
  }
}

function drawParts(parts: readonly Part[], options: FontOptions, depth: Depth): (FontData & { size?: number })[] {
  const countOf = (some: readonly Part[]) => some.reduce((sum, { codePoints }) => sum + codePoints.length, 0);
  const total = countOf(parts.filter(({ file }) => file.kind === "outline"));
  let done = 0;
  const progress = (count: number) => options.onProgress?.((done += count), total);
  return parts.map(({ source, file, codePoints }) => {
    try {
      checkGlyphCount(countOf(parts));
      if (file.kind === "bitmap") return subset(file, codePoints, depth);
      const size = source.size ?? options.size;
      const hinting = source.hinting ?? options.hinting ?? true;
      return renderOutlines(file, codePoints, { size, depth, hinting, kerning: options.kerning ?? true, progress });
    } catch (error) {
      throw fontError(source.path, error);
    }
  });
}

/** Joins fonts on one baseline, and redraws what the options say. The first font gives the line. */
function merge(fonts: readonly FontData[], options: FontOptions, depth: Depth): Omit<FontData, "name"> {
  const [first] = fonts;
  const glyphs = new Map(fonts.flatMap((font) => [...font.glyphs]));
  const host = { ...metricsHolding(first, glyphs.values()), glyph: (codePoint: number) => glyphs.get(codePoint) };
  const drawn = drawGlyphs(host, options.glyphs ?? {});
  for (const codePoint of drawn.keys()) glyphs.delete(codePoint);
  const kerning = usableKerning({ glyphs, kerning: new Map(fonts.flatMap((font) => [...font.kerning])) });
  for (const [codePoint, glyph] of drawn) glyphs.set(codePoint, atDepth(glyph, depth));
  const notice = [...new Set(fonts.map((font) => font.notice))].filter(Boolean).join("\n\n");
  const { ascent, descent } = metricsHolding(first, glyphs.values());
  return { notice, ascent, descent, lineHeight: options.lineHeight ?? first.lineHeight, depth, glyphs, kerning };
}

/** Reads, subsets, draws and merges. */
export async function buildFont(sources: readonly FontSource[], options: FontOptions): Promise<BuiltFont> {
  checkOptions(sources, options);
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const { parts, asked } = await readParts(sources, options, warn);
  warnOfUnusedOptions(parts, options, warn);
  const depth = options.bpp ?? (parts[0].file.kind === "bitmap" ? parts[0].file.depth : 1);
  const fonts = drawParts(parts, options, depth);
  const name = options.name ?? (fonts[0].name || basename(sources[0].path).replace(/(\.\w+)?(\.gz)?$/i, ""));
  const data = { name, ...merge(fonts, options, depth) };
  if (data.glyphs.size === 0) {
    const fault = asked.size > 0 ? "none of the characters asked for" : "no characters";
    throw new DotwireError(`There are ${fault} in ${sources.map(({ path }) => path).join(" or ")}. Use another font.`);
  }
  const missing = [...asked].filter((each) => !data.glyphs.has(each) && isCharacter(each)).sort((a, b) => a - b);
  return { data, size: fonts[0].size, missing, warnings };
}
