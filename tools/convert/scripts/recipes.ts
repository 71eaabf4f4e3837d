import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { FontData, Glyph } from "#fonts";
import { buildFont } from "../src/fonts/build.ts";
import { chosenCodePoints } from "../src/fonts/characters.ts";
import type { FontOptions } from "../src/fonts/options.ts";
import { addLookalikes, completeGlyphs } from "./compose.ts";
import { dotless, evenlySpaced, spaced, squeeze } from "./reshape.ts";
import { codeOf, glyphFromRows, type Glyphs, readSheet } from "./sheet.ts";

/** What every built-in font has, as far as its source does. */
const REPERTOIRE = {
  ranges: ["latin", "greek", "cyrillic", "punctuation", "arrows", "U+2126"],
  chars: "ẞ№≈≠≤≥∞√▲▶►▼◀◄●○■□✓♥♪█",
};
const OWN_NOTICE = "Designed for dotwire, and under its MIT licence.";

const installed = (path: string) => fileURLToPath(new URL(`../../../node_modules/${path}`, import.meta.url));

const UNIFONT = "@fontsource/unifontex/files/unifontex-latin-400-normal.woff";

/** A built-in font, and the licence of its source under the name of the file it ships as. */
export interface Made {
  readonly font: FontData;
  readonly licence?: { readonly name: string; readonly text: string };
}

const licenceOf = (packageName: string) => readFileSync(installed(`${packageName}/LICENSE`), "utf8");

/** The licence ships as a file, so the font itself keeps only the copyright lines. */
function licensed(font: FontData, name: string, text: string): Made {
  const copyright = new Set(font.notice.split("\n").filter((line) => /^Copyright .*\d{4}/.test(line)));
  return { font: { ...font, notice: [...copyright, `Licence: ${name}.txt`].join("\n") }, licence: { name, text } };
}

async function convert(paths: string[], options: FontOptions): Promise<FontData> {
  const sources = paths.map((path) => ({ path: installed(path) }));
  return (await buildFont(sources, { ...REPERTOIRE, ...options })).data;
}

function mapGlyphs(glyphs: Glyphs, change: (glyph: Glyph, codePoint: number) => Glyph): Glyphs {
  return new Map([...glyphs].map(([codePoint, glyph]) => [codePoint, change(glyph, codePoint)]));
}

/** Gives a font a line of its own, so that a few tall accents do not make every row of a menu taller. */
function onLine(font: FontData, ascent: number, descent: number): FontData {
  const glyphs = mapGlyphs(font.glyphs, (glyph) => squeeze(glyph, ascent, descent));
  addLookalikes(glyphs);
  return { ...font, ascent, descent, lineHeight: ascent + descent, glyphs };
}

/** A changing number must not make its neighbours jump. */
function withTabularDigits(font: FontData): FontData {
  const isDigit = (codePoint: number) => codePoint >= 0x30 && codePoint <= 0x39;
  const advance = Math.max(...[...font.glyphs].filter(([each]) => isDigit(each)).map(([, glyph]) => glyph.advance));
  const glyphs = mapGlyphs(font.glyphs, (glyph, codePoint) =>
    isDigit(codePoint) ? { ...glyph, advance, left: glyph.left + ((advance - glyph.advance) >> 1) } : glyph,
  );
  const withoutDigits = <T>(map: ReadonlyMap<number, T>) => [...map].filter(([codePoint]) => !isDigit(codePoint));
  const kerning = new Map(withoutDigits(font.kerning).map(([left, row]) => [left, new Map(withoutDigits(row))]));
  return { ...font, glyphs, kerning };
}

async function ownDesign(glyphs: Glyphs, ascent: number, descent: number, monospaced: boolean): Promise<Made> {
  glyphs.set(codeOf(" "), glyphFromRows([monospaced ? "....." : ".."], 0));
  completeGlyphs(glyphs, (await chosenCodePoints(REPERTOIRE))!, { ascent, descent, xHeight: 5, monospaced });
  const lineHeight = ascent + descent;
  return { font: { name: "", notice: OWN_NOTICE, ascent, descent, lineHeight, depth: 1, glyphs, kerning: new Map() } };
}

async function tiny(): Promise<Made> {
  const scripts = ["latin", "latin-ext", "greek", "cyrillic"];
  const paths = scripts.map((script) => `@fontsource/tiny5/files/tiny5-${script}-400-normal.woff`);
  const font = await convert(paths, { kerning: false });
  const glyphs = new Map([...font.glyphs, ...readSheet("tiny")]);
  return licensed(withTabularDigits(onLine({ ...font, glyphs }, 7, 1)), "Tiny5", licenceOf("@fontsource/tiny5"));
}

function sansDesign(): Glyphs {
  // What its own sheet leaves out comes from the 5x8 design, which has the same capitals and x-height.
  const borrowed = mapGlyphs(readSheet("cell"), (glyph) => ({ ...glyph, left: 0, advance: glyph.width + 1 }));
  // With room above the letters, these are better composed.
  for (const character of "ÄÖÜÅåЙй") borrowed.delete(codeOf(character));
  return new Map([...borrowed, ...readSheet("sans")]);
}

async function grid(): Promise<Made> {
  const font = await convert([UNIFONT], { ranges: [...REPERTOIRE.ranges, "0x2500-0x259f"], size: 16 });
  const glyphs = new Map([...readSheet("grid"), ...font.glyphs].filter(([, glyph]) => glyph.advance === 8));
  // The package's own licence file is an unfilled template; the font carries the real one.
  return licensed(onLine({ ...font, glyphs }, 14, 2), "UnifontEX", font.notice.slice(font.notice.indexOf("Copyright")));
}

async function large(): Promise<Made> {
  const font = await convert(["dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf"], { size: 22 });
  // Their marks would run into the next letter.
  for (const codePoint of Array.from("ľłť", codeOf)) font.glyphs.set(codePoint, spaced(font.glyphs.get(codePoint)!, 1));
  return licensed(withTabularDigits(onLine(font, 20, 4)), "DejaVu", licenceOf("dejavu-fonts-ttf"));
}

async function smooth(): Promise<Made> {
  const font = await convert(["dejavu-fonts-ttf/ttf/DejaVuSans.ttf"], { size: 10, bpp: 4, kerning: false });
  // At this size the designed bearings round unevenly, and the designed accents blur into one another.
  const isAccented = (codePoint: number) =>
    /^.[\u0300-\u0304\u0306-\u0308\u030b\u030c]$/.test(String.fromCodePoint(codePoint).normalize("NFD"));
  const plain = new Map([...font.glyphs].filter(([codePoint]) => !isAccented(codePoint)));
  const glyphs = mapGlyphs(plain, evenlySpaced);
  // Their strokes are too thin or too close together to survive as shades.
  const crisp = sansDesign();
  for (const character of "ďľťĽ«»‹›‘’“”„□○∞♪≤≥√✓") glyphs.set(codeOf(character), crisp.get(codeOf(character))!);
  glyphs.set(codeOf("ȷ"), dotless(glyphs.get(codeOf("j"))!, 5));
  completeGlyphs(glyphs, font.glyphs.keys(), { ascent: 10, descent: 2, xHeight: 5, monospaced: false });
  return licensed(withTabularDigits(onLine({ ...font, glyphs }, 10, 2)), "DejaVu", licenceOf("dejavu-fonts-ttf"));
}

export const RECIPES: Record<string, () => Promise<Made>> = {
  tiny,
  cell: () => ownDesign(readSheet("cell"), 7, 1, true),
  sans: () => ownDesign(sansDesign(), 10, 2, false),
  grid,
  large,
  smooth,
};
