import type { Glyph } from "#fonts";
import type { Properties } from "./bitmap-font.ts";
import type { Warn } from "./font-file.ts";

/** From a font's own code to Unicode; nothing if the character set has no such character. */
export type Charset = (code: number) => number | undefined;

const same: Charset = (code) => (code >= 0 && code <= 0x10ffff ? code : undefined);

/** Upper halves, from the first code given, of the sets that Node has no decoder for. */
const UPPER_HALVES: Record<string, [first: number, characters: string]> = {
  "iso8859-16": [
    0xa0,
    "\u00a0ĄąŁ€„Š§š©Ș«Ź\u00adźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ",
  ],
  "paratype-pt154": [
    0x80,
    "ҖҒӮғ„…ҶҮҲүҠӢҢҚҺҸҗ‘’“”•–—ҳҷҡӣңқһҹ\u00a0ЎўЈӨҘҰ§Ё©Ә«¬ӯ®Ҝ°ұІіҙө¶·ё№ә»јҪҫҝ" +
      "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя",
  ],
  "ibm-cp437": [
    0x80,
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧" +
      "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  ],
};

function upperHalf(name: string): Charset {
  const [first, characters] = UPPER_HALVES[name];
  return (code) => (code < first ? code : characters.codePointAt(code - first));
}

/** The IBM PC's set, which has pictures in place of the control codes. */
export const codePage437: Charset = (code) => {
  if (code > 0 && code < 32) return "☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼".codePointAt(code - 1);
  return code === 0x7f ? 0x2302 : upperHalf("ibm-cp437")(code);
};

function decoded(label: string, bytesOf: (code: number) => number[] | undefined): Charset {
  const decoder = new TextDecoder(label);
  return (code) => {
    const bytes = code >= 0 && code <= 0xffff ? bytesOf(code) : undefined;
    if (!bytes) return undefined;
    // Streaming goes through ICU. Node's shortcut for whole buffers takes Windows-1252 for Latin-1.
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    // ICU sends unassigned codes to the private use area.
    return /^[^\ufffd\p{Co}]$/u.test(text) ? text.codePointAt(0) : undefined;
  };
}

const oneByte = (code: number) => (code < 0x100 ? [code] : undefined);
const asWritten = (code: number) => oneByte(code) ?? [code >> 8, code & 0xff];
/** X stores the 94x94 sets without the high bits that their EUC encodings have. */
const asEuc = (code: number) => (code < 0x100 ? undefined : [(code >> 8) | 0x80, (code & 0xff) | 0x80]);

/** Characters that Microsoft's tables, which Node has, map to the first code point, and the standard's to the second. */
const TWINS: Record<string, [decodedAs: number, twin: number][]> = {
  jisx0208: [
    [0xff5e, 0x301c],
    [0x2225, 0x2016],
    [0xff0d, 0x2212],
    [0xffe0, 0xa2],
    [0xffe1, 0xa3],
    [0xffe2, 0xac],
  ],
  gb2312: [
    [0xb7, 0x30fb],
    [0x2014, 0x2015],
  ],
};

const jisX0201: Charset = (code) => {
  if (code === 0x5c || code === 0x7e) return code === 0x5c ? 0xa5 : 0x203e;
  return code < 0x80 ? code : code >= 0xa1 && code <= 0xdf ? code - 0xa1 + 0xff61 : undefined;
};

function iso8859(part: string): Charset {
  const upper = decoded(`iso-8859-${part}`, oneByte);
  // Parts 9 and 11 are decoded as their Windows supersets, which put letters among the control codes.
  return (code) => (code < 0xa0 ? same(code) : upper(code));
}

function findCharset(name: string): Charset | undefined {
  if (/^(iso10646|unicode|iso646|ascii|iso8859-1$|-$)/.test(name)) return same;
  if (name.endsWith("cp437")) return codePage437;
  if (Object.hasOwn(UPPER_HALVES, name)) return upperHalf(name);
  if (name.startsWith("iso8859-")) return iso8859(name.slice(8));
  if (name.startsWith("tis620")) return iso8859("11");
  if (name.startsWith("jisx0201")) return jisX0201;
  if (name.startsWith("jisx0208")) return decoded("euc-jp", asEuc);
  if (name.startsWith("jisx0212")) return decoded("euc-jp", (code) => [0x8f, ...(asEuc(code) ?? [])]);
  if (name.startsWith("gb2312")) return decoded("gbk", asEuc);
  if (/^ks[cx](5601|1001)/.test(name)) return decoded("euc-kr", asEuc);
  if (name.startsWith("big5")) return decoded("big5", asWritten);
  if (name.startsWith("gbk")) return decoded("gbk", asWritten);
  const label = /^koi8-\w+$/.exec(name) ?? /cp\d+$/.exec(name);
  return label ? decoded(label[0], oneByte) : undefined;
}

function charsetName(properties: Properties): string {
  const fields = properties.get("FONT")?.split("-") ?? [];
  const registry = properties.get("CHARSET_REGISTRY") ?? (fields.length === 15 ? fields[13] : "");
  const encoding = properties.get("CHARSET_ENCODING") ?? (fields.length === 15 ? fields[14] : "");
  return `${registry}-${encoding}`.toLowerCase().replace(/^iso[-_]/, "iso");
}

/** Lets both spellings of such a character find its glyph. */
export function addTwins(glyphs: Map<number, Glyph>, properties: Properties): void {
  const name = charsetName(properties);
  const twins = Object.entries(TWINS).find(([prefix]) => name.startsWith(prefix))?.[1] ?? [];
  for (const [decodedAs, twin] of twins)
    if (glyphs.has(decodedAs) && !glyphs.has(twin)) glyphs.set(twin, glyphs.get(decodedAs)!);
}

/** The character set that a BDF or PCF font names. Codes of symbol fonts and unknown sets are kept as they are. */
export function charsetOf(properties: Properties, warn: Warn): Charset {
  const name = charsetName(properties);
  try {
    const charset = findCharset(name);
    if (charset) return charset;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_ENCODING_NOT_SUPPORTED") throw error;
  }
  warn(`the character set ${JSON.stringify(name.slice(0, 40))} has no known map to Unicode, so its codes are kept.`);
  return same;
}
