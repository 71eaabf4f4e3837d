import { fileURLToPath } from "node:url";
import type { Depth } from "#core";
import { type Font, packFont, unpackFont } from "#fonts";
import { buildFont } from "./build.ts";
import type { FontOptions, FontSource } from "./options.ts";
import { bdfText } from "./output/bdf.ts";
import { cgramModule } from "./output/cgram.ts";
import { preview } from "./output/draw.ts";
import { fontModule } from "./output/module.ts";
import { specimen } from "./output/specimen.ts";

/** A font file, or several to merge: each character comes from the first that has it. */
export type FontInput = string | FontSource | readonly (string | FontSource)[];

export interface ConvertedFont {
  /** Ready for an app, and equal to what the generated module exports. */
  readonly font: Font;
  readonly bpp: Depth;
  /** The em in pixels, if the first file has outlines. */
  readonly size: number | undefined;
  /** The characters in the font, by code point. */
  readonly characters: readonly string[];
  /** Characters that were asked for and that no file has. */
  readonly missing: readonly string[];
  /** What had to be decided, a sentence each. */
  readonly warnings: readonly string[];
  /** Source code whose default export is the font. Default language "ts". */
  toModule(language?: "ts" | "js"): string;
  toBdf(): string;
  /** Source code whose default export holds each character's eight CGRAM rows. Default language "ts". */
  toCgram(language?: "ts" | "js"): string;
  /** A PNG of sample sentences and every glyph. */
  toSpecimen(): Uint8Array;
  /** A string per pixel row: `#` is lit, `.` is dark, and a hex digit is a shade between. */
  preview(text: string): string[];
}

const toCharacters = (codePoints: number[]) => codePoints.map((codePoint) => String.fromCodePoint(codePoint));

/** Converts TTF, OTF, WOFF, WOFF2, BDF, PCF and PSF files. Writes nothing, and prints nothing. */
export async function convertFont(input: FontInput, options: FontOptions = {}): Promise<ConvertedFont> {
  const sources = [input].flat().map((source) => (typeof source === "string" ? { path: source } : source));
  const { data, size, missing, warnings } = await buildFont(sources, options);
  const packed = packFont(data);
  const font = unpackFont(packed);
  return {
    font,
    bpp: data.depth,
    size,
    characters: toCharacters([...data.glyphs.keys()].sort((a, b) => a - b)),
    missing: toCharacters(missing),
    warnings,
    toModule: (language = "ts") => fontModule(packed, language),
    toBdf: () => bdfText(data, Math.round(size ?? data.lineHeight)),
    toCgram: (language = "ts") => cgramModule(data, language),
    toSpecimen: () => specimen(font, data),
    preview: (text) => preview(font, data.depth, text),
  };
}

/** Reads a font file straight into an app, during development. It converts at every start: ship a generated module. */
export async function loadFont(input: FontInput | URL, options: FontOptions = {}): Promise<Font> {
  return (await convertFont(input instanceof URL ? fileURLToPath(input) : input, options)).font;
}
