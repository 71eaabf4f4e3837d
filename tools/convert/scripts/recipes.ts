import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type FontData, type Glyph } from "#fonts";
import { buildFont } from "../src/fonts/build.ts";
import { chosenCodePoints } from "../src/fonts/characters.ts";
import type { FontOptions } from "../src/fonts/options.ts";
import { addLookalikes, completeGlyphs } from "./compose.ts";
import { spaced, squeeze } from "./reshape.ts";
import { codeOf, glyphFromRows, type Glyphs, readSheet } from "./sheet.ts";

/** What every built-in font has, as far as its source does. */
const REPERTOIRE = {
  ranges: ["latin", "greek", "cyrillic", "punctuation", "arrows", "U+2126"],
  chars: "ẞ№≈≠≤≥∞√▲▶►▼◀◄●○■□✓♥♪█",
};
const OWN_NOTICE = "Designed for dotwire, and under its MIT licence.";

const installed = (path: string) => fileURLToPath(new URL(`../../../node_modules/${path}`, import.meta.url));

/** The licence of each source, by the name of the file it ships as. */
export function licences(): Record<string, string> {
  const text = (name: string) => readFileSync(installed(`${name}/LICENSE`), "utf8");
  return {
    DejaVu: text("dejavu-fonts-ttf"),
    Tiny5: text("@fontsource/tiny5"),
    UnifontEX: text("@fontsource/unifontex"),
  };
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

async function ownDesign(glyphs: Glyphs, ascent: number, descent: number, monospaced: boolean): Promise<FontData> {
  glyphs.set(codeOf(" "), glyphFromRows([monospaced ? "....." : ".."], 0));
  completeGlyphs(glyphs, (await chosenCodePoints(REPERTOIRE))!, { ascent, descent, xHeight: 5, monospaced });
  const lineHeight = ascent + descent;
  return { name: "", notice: OWN_NOTICE, ascent, descent, lineHeight, depth: 1, glyphs, kerning: new Map() };
}

async function tiny(): Promise<FontData> {
  const scripts = ["latin", "latin-ext", "greek", "cyrillic"];
  const font = await convert(
    scripts.map((script) => `@fontsource/tiny5/files/tiny5-${script}-400-normal.woff`),
    {},
  );
  return onLine({ ...font, glyphs: new Map([...readSheet("tiny"), ...font.glyphs]) }, 7, 1);
}

function sans(): Promise<FontData> {
  // What its own sheet leaves out comes from the 5x8 design, which has the same capitals and x-height.
  const borrowed = mapGlyphs(readSheet("cell"), (glyph) => ({ ...glyph, left: 0, advance: glyph.width + 1 }));
  // With room above the letters, these are better composed.
  for (const character of "ÄÖÜÅåЙй") borrowed.delete(codeOf(character));
  return ownDesign(new Map([...borrowed, ...readSheet("sans")]), 10, 2, false);
}

async function grid(): Promise<FontData> {
  const ranges = [...REPERTOIRE.ranges, "0x2500-0x259f"];
  const font = await convert(["@fontsource/unifontex/files/unifontex-latin-400-normal.woff"], { ranges, size: 16 });
  const glyphs = new Map([...font.glyphs].filter(([, glyph]) => glyph.advance === 8));
  return onLine({ ...font, glyphs }, 14, 2);
}

async function large(): Promise<FontData> {
  return onLine(await convert(["dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf"], { size: 22 }), 20, 4);
}

async function smooth(): Promise<FontData> {
  const font = await convert(["dejavu-fonts-ttf/ttf/DejaVuSans.ttf"], { size: 10, bpp: 4, kerning: false });
  return onLine({ ...font, glyphs: mapGlyphs(font.glyphs, (glyph) => spaced(glyph, 0)) }, 10, 2);
}

export const RECIPES: Record<string, () => Promise<FontData>> = {
  tiny,
  cell: () => ownDesign(readSheet("cell"), 7, 1, true),
  sans,
  grid,
  large,
  smooth,
};
