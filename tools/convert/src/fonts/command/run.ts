import { extname } from "node:path";
import { DotwireError, printable } from "#core";
import { refuseOverwriting, refuseReplacingSource, writeOutput } from "#files";
import { graphemes } from "#fonts";
import { type ConvertedFont, convertFont } from "../convert.ts";
import { listCharacters } from "../describe.ts";
import { type FontFlags, parseGlyph, parseOptions, parseSource } from "./flags.ts";
import { progressBar } from "./progress.ts";

const MAX_LISTED = 100;
const MANY_GLYPHS = 1000;
const FORMATS: Record<string, FontFlags["format"]> = {
  ".ts": "module",
  ".mts": "module",
  ".tsx": "module",
  ".js": "module",
  ".mjs": "module",
  ".bdf": "bdf",
  ".png": "png",
};

function writerFor(path: string, asked: FontFlags["format"]): (font: ConvertedFont) => string | Uint8Array {
  const extension = extname(path).toLowerCase();
  const language = extension.endsWith("js") ? "js" : "ts";
  const byExtension = FORMATS[extension];
  // With several outputs, --format cgram is meant for the module among them.
  switch (byExtension === "png" || byExtension === "bdf" ? byExtension : (asked ?? byExtension)) {
    case "module":
      return (font) => font.toModule(language);
    case "cgram":
      return (font) => font.toCgram(language);
    case "bdf":
      return (font) => font.toBdf();
    case "png":
      return (font) => font.toSpecimen();
    default:
      throw new DotwireError(
        `Cannot tell what to write to ${path}. End it in .ts, .js, .bdf or .png, or add --format.`,
      );
  }
}

function summary({ font, characters, size, bpp }: ConvertedFont): string {
  const facts = [
    `${characters.length} ${characters.length === 1 ? "glyph" : "glyphs"}`,
    ...(size === undefined ? [] : [`size ${Number(size.toFixed(2))} px`]),
    `${bpp} bpp`,
    `ascent ${font.ascent}, descent ${font.descent}, line height ${font.lineHeight}`,
  ];
  return `${font.name.replace(/\s+/g, " ").slice(0, 100)}: ${facts.join(", ")}`;
}

/** A few rare glyphs of a large font can make every row of a menu taller. */
function advice({ font, characters }: ConvertedFont): string[] {
  const height = font.ascent + font.descent;
  if (characters.length < MANY_GLYPHS || height <= 1.2 * font.lineHeight) return [];
  return [`Its tallest glyphs make a row of text ${height} pixels high. For less, keep fewer with --range.`];
}

function complaints({ font, missing, warnings }: ConvertedFont, previewText = ""): string[] {
  const notPreviewed = graphemes(previewText).filter((each) => each !== "\n" && !font.glyph(each.codePointAt(0)!));
  const absent = [...new Set([...missing, ...notPreviewed])];
  if (absent.length === 0) return [...warnings];
  const count = absent.length === 1 ? "1 character is" : `${absent.length} characters are`;
  return [...warnings, `${count} missing: ${listCharacters(absent, MAX_LISTED)}`];
}

/** Carries out `dotwire font`. With a preview, standard output holds nothing else. */
export async function runFontCommand(files: readonly string[], flags: FontFlags): Promise<void> {
  const sources = files.map(parseSource);
  const artFiles = (flags.glyph ?? []).flatMap((argument) => parseGlyph(argument).path ?? []);
  const inputs = [...sources.map(({ path }) => path), ...(flags.charsFrom ?? []), ...artFiles];
  const outputs = (flags.out ?? []).map((path) => ({ path, write: writerFor(path, flags.format) }));
  for (const { path } of outputs) {
    refuseOverwriting(path, inputs);
    refuseReplacingSource(path, "dotwire font");
  }

  const bar = progressBar(process.stderr);
  const converted = await convertFont(sources, { ...parseOptions(flags), onProgress: bar.update }).finally(() =>
    bar.clear(),
  );
  // Everything is made before anything is written, so a refusal leaves every file as it was.
  const contents = outputs.map(({ write }) => write(converted));
  const rows = flags.preview === undefined ? [] : converted.preview(flags.preview);
  outputs.forEach(({ path }, index) => writeOutput(path, contents[index]));

  const tell = (line: string) => process.stderr.write(`${printable(line)}\n`);
  for (const complaint of complaints(converted, flags.preview)) tell(`dotwire: warning: ${complaint}`);
  if (flags.preview !== undefined) process.stdout.write(rows.map((row) => `${row}\n`).join(""));
  [summary(converted), ...advice(converted)].forEach(tell);
  outputs.forEach(({ path }, index) => tell(`Wrote ${path} (${Buffer.byteLength(contents[index])} bytes)`));
  if (outputs.length === 0 && flags.preview === undefined)
    tell("Nothing was written. Add --out FILE or --preview TEXT.");
}
