import { DotwireError } from "#core";
import type { CharacterChoice } from "./options.ts";
import { textOfSources } from "./source-text.ts";

const NAMED_RANGES: Record<string, string> = {
  ascii: "0x20-0x7e",
  digits: "0-9,0x20,0x2b-0x2e,0x3a",
  latin1: "ascii,0xa0-0xff",
  latin: "latin1,0x100-0x17f,0x218-0x21b",
  greek: "0x384-0x3ce",
  cyrillic: "0x400-0x45f,0x490-0x491",
  punctuation: "0x2013-0x2014,0x2018-0x201a,0x201c-0x201e,0x2022,0x2026,0x2039-0x203a,0x20ac,0x2122,0x2212",
  arrows: "0x2190-0x2195",
};

function parseCodePoint(text: string): number {
  if (Array.from(text).length === 1) return text.codePointAt(0)!;
  const hex = /^(?:0x|u\+)([0-9a-f]{1,6})$/i.exec(text)?.[1];
  return hex ? parseInt(hex, 16) : /^\d{2,7}$/.test(text) ? Number(text) : NaN;
}

function addRange(set: Set<number>, range: string): void {
  const name = range.toLowerCase();
  if (Object.hasOwn(NAMED_RANGES, name)) return addRanges(set, NAMED_RANGES[name]);
  // As in CSS, "U+400-45F" is hexadecimal at both ends.
  const ends = range.replace(/^(u\+\w+-)(?=[0-9a-f]+$)/i, "$1U+").split(/(?<=.)-/u);
  const [first, last = first] = ends.map((end) => parseCodePoint(end.trim()));
  if (ends.length > 2 || !(first <= last && last <= 0x10ffff)) {
    throw new DotwireError(
      `${JSON.stringify(range.slice(0, 40))} is no range of characters. ` +
        `Write 0x20-0x7e, U+20AC or a-z, or one of: ${Object.keys(NAMED_RANGES).join(", ")}.`,
    );
  }
  for (let codePoint = first; codePoint <= last; codePoint++) set.add(codePoint);
}

function addRanges(set: Set<number>, list: string): void {
  for (const range of list.split(",")) addRange(set, range.trim());
}

/** The code points asked for, or nothing if the choice is "all". */
export async function chosenCodePoints({
  chars,
  ranges,
  charsFrom,
}: CharacterChoice): Promise<Set<number> | undefined> {
  if (chars === undefined && !ranges?.length && !charsFrom?.length) return undefined;
  const chosen = new Set<number>();
  for (const list of ranges ?? []) addRanges(chosen, list);
  // An app also shows numbers, and the words of the widgets, which its source does not spell.
  if (charsFrom?.length) addRanges(chosen, "ascii");
  for (const text of [chars ?? "", ...(await textOfSources(charsFrom ?? []))]) {
    // Text is composed before it is drawn, so "e" and an accent ask for "é".
    for (const character of text.normalize().replace(/[\p{Cc}\ufe00-\ufe0f\ufeff\u200d]/gu, ""))
      chosen.add(character.codePointAt(0)!);
  }
  return chosen;
}

/** Whether it is worth telling that a font lacks this: ranges also span controls and unassigned codes. */
export function isCharacter(codePoint: number): boolean {
  return !/[\p{Cc}\p{Cn}\p{Cs}]/u.test(String.fromCodePoint(codePoint));
}
