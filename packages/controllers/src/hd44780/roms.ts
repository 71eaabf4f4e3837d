import { KATAKANA, LATIN_LETTERS, type RomChart } from "../character/rom.ts";

/** The two masks of the Hitachi datasheet: Japanese and European. */
export const HD44780_ROMS: Record<string, RomChart> = {
  a00: {
    runs: {
      0x5c: "¥",
      0x7e: "→←",
      0xa1: KATAKANA,
      0xe0: "αäβεμσρ�√��ˣ¢�ñö",
      0xf0: "��θ∞ΩüΣπ��千万円÷�█",
    },
    degree: 0xdf,
  },
  a02: {
    runs: {
      0x10: "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
      0x7f: "⌂",
      0x80: "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
      0x90: "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
      0xa0: "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
      0xb0: "°±²³₧µ¶·ω¹º»¼½¾¿",
      0xc0: LATIN_LETTERS,
      0xd8: "Φ",
    },
  },
};
