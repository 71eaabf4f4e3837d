import { readFileSync } from "node:fs";
import type { Glyph } from "#fonts";
import { type BitmapFont, parseFont } from "#files/fonts";

export const BDF = `STARTFONT 2.1
FONT -Test-Small-Medium-R-Normal--6-60-75-75-P-40-ISO10646-1
SIZE 6 75 75
FONTBOUNDINGBOX 4 6 -1 -1
STARTPROPERTIES 4
FAMILY_NAME "Small"
COPYRIGHT "© ""Société"" 2020"
FONT_ASCENT 5
FONT_DESCENT 1
ENDPROPERTIES
CHARS 2
STARTCHAR A
ENCODING 65
DWIDTH 4 0
BBX 3 3 0 0
BITMAP
40
A0
E0
ENDCHAR
STARTCHAR j
ENCODING 106
DWIDTH 2 0
BBX 2 2 -1 -1
BITMAP
40
C0
ENDCHAR
ENDFONT
`;

export async function parse(content: string | Uint8Array) {
  const warnings: string[] = [];
  const font = await parseFont(Buffer.from(content), "f", { warn: (message) => warnings.push(message) });
  return { font: font as BitmapFont, warnings };
}

export function rowsOf({ width, height, coverage }: Glyph): string[] {
  const text = Array.from(coverage, (ink) => ".123456789abcde#"[Number(ink)]).join("");
  return Array.from({ length: height }, (_, y) => text.slice(y * width, (y + 1) * width));
}

export const installedFont = (path: string) =>
  readFileSync(new URL(`../../../../node_modules/${path}`, import.meta.url));

export function words(bigEndian: boolean, length: 2 | 4, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * length);
  values.forEach((value, index) => bytes[bigEndian ? "writeIntBE" : "writeIntLE"](value, index * length, length));
  return bytes;
}

/** Version 2, with two glyphs of 10x3: a bar for "H" and "Н", and a dot for "€". */
export function psf2(): Buffer {
  const header = [Buffer.from("72b54a86", "hex"), words(false, 4, 0, 32, 1, 2, 6, 3, 10)];
  const table = [
    Buffer.from("HН"),
    Buffer.of(0xfe),
    Buffer.from("e\u0301"),
    Buffer.of(0xff),
    Buffer.from("€"),
    Buffer.of(0xff),
  ];
  return Buffer.concat([...header, Buffer.from("ffc080400000" + "000000000040", "hex"), ...table]);
}

/** One glyph of 10x2 at code 0xB1 of ISO 8859-2. `rows` are its bytes as that `format` stores them. */
export function pcf(format = 0x0e, rows = "c040000080800000"): Buffer {
  const big = (format & 4) !== 0;
  const strings = Buffer.from("CHARSET_REGISTRY\0ISO8859\0CHARSET_ENCODING\0" + "2\0");
  const property = (name: number, value: number) => [words(big, 4, name), Buffer.of(1), words(big, 4, value)];
  const tables: [number, Buffer[]][] = [
    [
      1,
      [
        words(big, 4, 2),
        ...property(0, 17),
        ...property(25, 42),
        Buffer.alloc(2),
        words(big, 4, strings.length),
        strings,
      ],
    ],
    [2, [Buffer.alloc(8), words(big, 4, 3, 1)]],
    [4, [words(big, 4, 1), words(big, 2, -1, 9, 11, 1, 1, 0)]],
    [8, [words(big, 4, 1, 0, 0, 0, 0, 0), Buffer.from(rows, "hex")]],
    [32, [words(big, 2, 0xb1, 0xb1, 0, 0, 0, 0)]],
  ];
  const bodies = tables.map(([, parts]) => Buffer.concat([words(false, 4, format), ...parts]));
  let offset = 8 + 16 * tables.length;
  const entries = bodies.map(({ length }, index) =>
    words(false, 4, tables[index][0], format, length, (offset += length) - length),
  );
  return Buffer.concat([Buffer.from("\x01fcp"), words(false, 4, tables.length), ...entries, ...bodies]);
}
