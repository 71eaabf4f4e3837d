import { barRows, glyphOf, SPACE } from "./symbols.ts";

/** Marks a code in a chart that stands for no character we can name. */
const NONE = "�";

/** A character ROM as its datasheet charts it. */
export interface RomChart {
  /** Characters in code order, keyed by the code of the first. Codes 20 to 7E hold ASCII unless given here. */
  readonly runs: Readonly<Record<number, string>>;
  /** The code that serves as a degree sign, where the chart names none. */
  readonly degree?: number;
  /** Left-aligned bars, five codes from 5 dots wide down to 1. */
  readonly bars?: readonly { readonly code: number; readonly top: number; readonly bottom: number }[];
}

export interface Rom {
  readonly codes: ReadonlyMap<string, number>;
  /** The codes whose dots every maker's mask agrees on, by glyph symbol: the space and the solid block. */
  readonly plain: ReadonlyMap<number, number>;
  /** The ROM's own bars, by glyph symbol. */
  readonly bars: ReadonlyMap<number, number>;
}

/** Reads a chart. Without `symbols`, pictures other than the blank never come from the ROM. */
export function readRom(chart: RomChart, symbols = true): Rom {
  const chars = Array.from({ length: 256 }, (_, code) =>
    code >= SPACE && code < 0x7f ? String.fromCharCode(code) : NONE,
  );
  for (const [first, run] of Object.entries(chart.runs)) {
    Array.from(run).forEach((char, index) => (chars[Number(first) + index] = char));
  }
  const codes = new Map<string, number>();
  chars.forEach((char, code) => char !== NONE && !codes.has(char) && codes.set(char, code));
  if (chart.degree !== undefined) codes.set("°", chart.degree);

  const plain = new Map([[glyphOf(barRows(0)), SPACE]]);
  const block = codes.get("█");
  if (symbols && block !== undefined) plain.set(glyphOf(barRows(5)), block);
  const bars = new Map<number, number>();
  for (const { code, top, bottom } of symbols ? (chart.bars ?? []) : []) {
    for (let width = 5; width > 0; width--) bars.set(glyphOf(barRows(width, top, bottom)), code + 5 - width);
  }
  return { codes, plain, bars };
}

/** The half-width katakana at A1 to DF, which follow Unicode's order. */
export const KATAKANA = "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ";

/** The letters at C0 to FF of Latin-1. */
export const LATIN_LETTERS = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ";
