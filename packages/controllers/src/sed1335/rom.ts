/** Where the ROM departs from ASCII, and the look-alikes in its katakana half. */
const SPECIAL: Readonly<Record<string, number>> = { "¥": 0x5c, "¦": 0x7c, "→": 0x7e, "←": 0x7f, "·": 0xa5, "°": 0xdf };

/** JIS X 0201 katakana are in the same order as Unicode's half-width forms. */
const FIRST_KANA = 0xff61;
const LAST_KANA = 0xff9f;

/** The internal ROM's code for a character. It has no backslash and no tilde, and its `|` is a broken bar. */
export function romCode(char: string): number | undefined {
  if (char.length !== 1) return undefined;
  const unit = char.charCodeAt(0);
  if (unit >= 0x20 && unit <= 0x7d && char !== "\\") return unit;
  if (unit >= FIRST_KANA && unit <= LAST_KANA) return unit - FIRST_KANA + 0xa1;
  return SPECIAL[char];
}
