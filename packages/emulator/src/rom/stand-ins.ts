/** Eight rows, top first, bit 4 leftmost. */
export type Glyph = readonly number[];

/** For a character that nothing here can draw. */
export const HOLLOW_BOX: Glyph = [31, 17, 17, 17, 17, 17, 31, 0];

/** Our drawings of what the HD44780's fonts lack. A row is one base-32 digit; missing rows are dark. */
const DRAWINGS =
  "↖0uoki1 ↗0f359g ↙01ikou ↘0g953f ˇha4 ⁴kks44 ⁵sgs4s ⁶cgsks ⁷s4888 ⁸sksks ⁹sks4o ♫f999rr ♦04eve4 ◇04aha4 " +
  "Δ44aahhv Λ44aahhh Ξv00e00v Ψllle444 λ0g84ahh ı00c444e Ьggguhhu ⌠34444444 ⌡4444444o ┌00074444 ┐000s4444 " +
  "└4447 ┘444s ™t9b0hrl †4v44444 ˙4 ¨a ˋ84 ´24 ≠12v4v8g ‾v ✓012mc8";

/** The top two rows that an accent takes. */
const ACCENTS: Record<string, Glyph> = {
  "\u0301": [2, 4],
  "\u0306": [17, 14],
  "\u0307": [4, 0],
  "\u030a": [14, 10],
  "\u030b": [9, 18],
  "\u030c": [10, 4],
};
/** The bottom row that a cedilla or an ogonek takes. */
const TAILS: Record<string, number> = { "\u0327": 12, "\u0328": 3 };

export function readGlyph(digits: string): Glyph {
  return Array.from({ length: 8 }, (_, row) => parseInt(digits[row] ?? "0", 32));
}

export function drawings(): [string, Glyph][] {
  return DRAWINGS.split(" ").map((entry) => [entry[0], readGlyph(entry.slice(1))]);
}

/** A glyph that stands on row 7, moved up to row 6 by giving up a blank or repeated row if it has one. */
export function raised(glyph: Glyph): Glyph {
  const spare = glyph.includes(0) ? glyph.indexOf(0) : glyph.findIndex((bits, row) => bits === glyph[row + 1]);
  return spare < 0 ? glyph : [...glyph.toSpliced(spare, 1), 0];
}

/** An accented letter, put together from the plain one. */
export function compose(char: string, known: ReadonlyMap<string, Glyph>): Glyph | undefined {
  const [letter, mark] = char.normalize("NFD");
  const plain = known.get(letter);
  if (!plain) return undefined;
  if (mark in TAILS) return [...plain.slice(0, 7), TAILS[mark]];
  if (!(mark in ACCENTS)) return undefined;
  // A capital gives up two of its seven rows to make room.
  const body = plain[0] ? [0, 1, 3, 5, 6, 7].map((row) => plain[row]) : plain.slice(2);
  return [...ACCENTS[mark], ...body];
}
