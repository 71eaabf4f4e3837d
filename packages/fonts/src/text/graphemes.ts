/** Below U+0300 nothing combines, and in this range nothing needs cleaning either. */
const PLAIN = /^[\x20-\x7e\xa0-\xac\xae-\u02ff\n]*$/;
const INVISIBLE = /^\p{Default_Ignorable_Code_Point}+$/u;

let segmenter: Intl.Segmenter | undefined;

/**
 * Splits text into user-perceived characters, composed where Unicode can. Every line ending becomes `\n`, a tab a
 * space and any other control character U+FFFD; invisible marks are dropped.
 */
export function graphemes(text: string): string[] {
  if (PLAIN.test(text)) return text.split("");
  const clean = text
    .normalize("NFC")
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replaceAll("\t", " ")
    .replace(/[^\P{Cc}\n]|\p{Cs}/gu, "\ufffd");
  // The segmenter's time grows with the square of a string's length, so it gets a word at a time.
  return clean.split(/(?<=[ \n])(?!\p{M})/u).flatMap((word) => {
    if (PLAIN.test(word)) return word.split("");
    segmenter ??= new Intl.Segmenter(undefined, { granularity: "grapheme" });
    return Array.from(segmenter.segment(word), ({ segment }) => segment).filter((char) => !INVISIBLE.test(char));
  });
}
