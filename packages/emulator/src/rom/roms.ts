import { A00_DOTS, A02_DOTS } from "../../generated/rom-dots.ts";
import { CHARTS, LOOKALIKES, NAMELESS, type RomName } from "./charts.ts";
import { compose, drawings, HOLLOW_BOX, raised, readGlyph, type Glyph } from "./stand-ins.ts";

/** A character generator, by code. */
export interface Rom {
  readonly glyphs: readonly Glyph[];
  /** The characters that a code stands for, the usual one first. */
  readonly chars: readonly (readonly string[])[];
}

export const BLANK: Glyph = [0, 0, 0, 0, 0, 0, 0, 0];

const roms = new Map<RomName, Rom>();
let glyphByChar: Map<string, Glyph> | undefined;

/** The HD44780's ROMs are exact. The US2066's are stand-ins, except for ROM A's bars and block. */
export function romNamed(name: RomName): Rom {
  let rom = roms.get(name);
  if (!rom) {
    const chars = charsOf(name);
    rom = { chars, glyphs: chars.map(([char], code) => exactGlyph(name, code) ?? (char ? standIn(char) : BLANK)) };
    roms.set(name, rom);
  }
  return rom;
}

/**
 * Some legible 5x8 dots for a character, for ROMs whose own are unknown. A00 comes first, as it leaves the cursor's
 * row free, except where its glyph is only a lookalike or is drawn for the tall font.
 */
export function standIn(char: string): Glyph {
  glyphByChar ??= new Map([
    ...namedGlyphs("a02").map(([name, glyph]) => [name, raised(glyph)] as const),
    ...namedGlyphs("a00").filter(([name]) => !"βßμµρσ°·".includes(name)),
    ...drawings(),
  ]);
  return glyphByChar.get(char) ?? compose(char, glyphByChar) ?? HOLLOW_BOX;
}

function namedGlyphs(name: RomName): [string, Glyph][] {
  const { chars, glyphs } = romNamed(name);
  return chars.flatMap((names, code) => names.map((char): [string, Glyph] => [char, glyphs[code]]));
}

function charsOf(name: RomName): string[][] {
  const chart = CHARTS[name].join("");
  const groups = LOOKALIKES.split(" ").map((group) => Array.from(group));
  return Array.from(chart, (char) => {
    if (char === NAMELESS) return [];
    const alike = groups.find((group) => group.includes(char)) ?? [];
    return [char, ...alike.filter((other) => !chart.includes(other))];
  });
}

function exactGlyph(name: RomName, code: number): Glyph | undefined {
  if (name === "a00" || name === "a02") {
    return readGlyph((name === "a00" ? A00_DOTS : A02_DOTS).slice(code * 8, code * 8 + 8));
  }
  if (name !== "us2066a") return undefined;
  if (code >= 0xd0 && code <= 0xd4) return bar(0xd5 - code, 1, 5);
  if (code >= 0xd6 && code <= 0xda) return bar(0xdb - code, 0, 6);
  return code === 0x1f ? bar(5, 0, 7) : undefined;
}

function bar(width: number, firstRow: number, lastRow: number): Glyph {
  return BLANK.map((_, row) => (row >= firstRow && row <= lastRow ? (31 << (5 - width)) & 31 : 0));
}
