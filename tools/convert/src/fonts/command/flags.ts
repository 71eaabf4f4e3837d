import { existsSync } from "node:fs";
import { type Depth, DotwireError } from "#core";
import { MIB, readText } from "#files";
import type { FontOptions, FontSource } from "../options.ts";

/** The flags of `dotwire font`, as typed. */
export interface FontFlags {
  readonly size?: string;
  readonly bpp?: string;
  readonly weight?: string;
  readonly chars?: string[];
  readonly range?: string[];
  readonly charsFrom?: string[];
  readonly glyph?: string[];
  readonly lineHeight?: string;
  readonly name?: string;
  readonly hinting: boolean;
  readonly kerning: boolean;
  readonly out?: string[];
  readonly format?: "module" | "bdf" | "cgram" | "png";
  readonly preview?: string;
}

function parseNumber(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+(\.\d+)?(px)?$/.test(text)) return parseFloat(text);
  throw new DotwireError(`${flag} takes a positive number, not ${JSON.stringify(text.slice(0, 40))}.`);
}

/** Splits "icons.ttf:size=10:range=0xf000-0xf0ff", unless a file has that very name. */
export function parseSource(argument: string): FontSource {
  const [path, ...settings] = existsSync(argument)
    ? [argument]
    : argument.split(/:(?=(?:size|weight|face|range|chars)=)/);
  const values = (key: string) =>
    settings.filter((each) => each.startsWith(`${key}=`)).map((each) => each.slice(key.length + 1));
  return {
    path,
    size: parseNumber("size=", values("size").at(-1)),
    weight: parseNumber("weight=", values("weight").at(-1)),
    face: parseNumber("face=", values("face").at(-1)),
    ranges: values("range"),
    chars: values("chars").join("") || undefined,
  };
}

/** What one `--glyph` names: a character, and its rows or the file that holds them. */
export function parseGlyph(argument: string): { character: string; rows?: string[]; path?: string } {
  const [, name, art] = /^(.+?)=(.+)$/su.exec(argument) ?? [];
  if (!art) throw new DotwireError(`--glyph takes a character and its picture, such as "A=.#./#.#/###/#.#".`);
  const code = /^(?:u\+|0x)((?:10|[0-9a-f])?[0-9a-f]{1,4})$/i.exec(name)?.[1];
  const character = code ? String.fromCodePoint(parseInt(code, 16)) : name;
  return /^[#.0-9a-f/ \n]+$/i.test(art) ? { character, rows: art.split(/[/\n]/) } : { character, path: art };
}

function readArt(path: string): string[] {
  const text = readText(path, MIB).replace(/^\n+/, "").trimEnd();
  if (text === "") throw new DotwireError(`${path} holds no picture. Draw the glyph in it as rows of # and dots.`);
  return text.split("\n").map((row) => row.trimEnd());
}

function glyphEntry(argument: string): [character: string, rows: string[]] {
  const { character, rows, path = "" } = parseGlyph(argument);
  return [character, rows ?? readArt(path)];
}

export function parseOptions(flags: FontFlags): FontOptions {
  return {
    size: parseNumber("--size", flags.size),
    bpp: parseNumber("--bpp", flags.bpp) as Depth | undefined,
    weight: parseNumber("--weight", flags.weight),
    lineHeight: parseNumber("--line-height", flags.lineHeight),
    chars: flags.chars?.join(""),
    ranges: flags.range,
    charsFrom: flags.charsFrom,
    glyphs: Object.fromEntries((flags.glyph ?? []).map(glyphEntry)),
    name: flags.name,
    hinting: flags.hinting,
    kerning: flags.kerning,
  };
}
