import { KATAKANA, LATIN_LETTERS, type RomChart } from "../character/rom.ts";

/** The three ROMs that every US2066 holds. Codes below 10 are left to CGRAM. */
export const US2066_ROMS: Record<string, RomChart> = {
  a: {
    runs: {
      0x10: "▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█",
      0x24: "¤",
      0x40: "¡",
      0x5b: "ÄÖÑÜ§¿",
      0x7b: "äöñüà",
      0x80: "⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤μ",
      0x90: "♪♫�♥♦�｢｣“”��αεδ∞",
      0xa0: "@£$¥èéùìòÇ�Øø�Åå",
      0xb0: "Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ",
      0xc0: "ΓΛΠΥ_ÈÊêçğŞşİı~◇",
      0xd0: "�����ƒ�����₧�·↑→",
      0xe0: "↓←ÁÍÓÚÝáíóúýÔôŮů",
      0xf0: "ČĚŘŠŽčěřšž[\\]{¦}",
    },
    degree: 0x80,
    bars: [
      { code: 0xd0, top: 1, bottom: 5 },
      { code: 0xd6, top: 0, bottom: 6 },
    ],
  },
  b: {
    runs: {
      0x10: "▶◀⏫⏬£¿¡♪��✓",
      0x7f: "¦",
      0x80: "АБВГДЕЖЗИЙКЛМНОП",
      0x90: "РСТУФХЦЧШЩЪЫЬЭЮЯ",
      0xa0: "ĂĄĆČĎĚĘĞğıİ�ŃŇŐŘ",
      0xb0: "ŚŞşŠŢŤŮŰŹŻŽ",
      0xc0: LATIN_LETTERS,
    },
  },
  c: {
    runs: {
      0x10: "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
      0x5c: "¥",
      0x7e: "→←",
      0x80: "ÇüéâäàåçêëèïîìÄÅ",
      0x90: "ÉæÆôöòûùÿÖÜñÑªº¿",
      0xa1: KATAKANA,
      0xe0: "áíóú¢£¥₧ƒ¡ÃãÕõØø",
      0xf0: "˙¨˚ˋ´½¼×÷��«»≠√‾",
    },
    degree: 0xf2,
  },
};
