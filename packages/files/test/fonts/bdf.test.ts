import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { BDF, parse, rowsOf } from "./samples.ts";

test("a tidy file gives its glyphs, metrics and notice, and no warning", async () => {
  const { font, warnings } = await parse(BDF);
  expect(font).toMatchObject({ name: "Small", notice: '© "Société" 2020', ascent: 5, descent: 1, lineHeight: 6 });
  expect(rowsOf(font.glyphs.get(65)!)).toEqual([".#.", "#.#", "###"]);
  expect(font.glyphs.get(106)).toMatchObject({ advance: 2, left: -1, top: 1, width: 2, height: 2 });
  expect(warnings).toEqual([]);
});

test.each([
  ["CRLF and a BOM", `\ufeff${BDF.replaceAll("\n", "\r\n")}`],
  ["Latin-1", Buffer.from(BDF.replace("SIZE", "COMMENT für alle\nSIZE"), "latin1")],
  ["UTF-16", Buffer.from(`\ufeff${BDF}`, "utf16le")],
  ["lower-case hex", BDF.replace(/^[A-F]0$/gm, (row) => row.toLowerCase())],
  ["padded rows", BDF.replace(/^[0-9A-F]0$/gm, "$&000000")],
  ["blank lines, tabs and indents", BDF.replaceAll("\n", " \n\n  ").replaceAll("BBX ", "BBX\t")],
  ["a comment first", `COMMENT hello\n${BDF}`],
  ["gzip", gzipSync(BDF)],
])("%s reads like a clean file", async (_, content) => {
  expect(await parse(content)).toEqual(await parse(BDF));
});

test.each([
  ["CHARS 2", "CHARS 9", /line 11: CHARS.*all 2 are read/, "Aj"],
  ["STARTPROPERTIES 4", "STARTPROPERTIES 1", /line 5: .*all 4 are read/, "Aj"],
  ["ENCODING 65", "ENCODING -1", /line 13: .*no code.*left out/, "j"],
  ["A\nENCODING 65", "uni20AC\nENCODING -1", /line 13: .*U\+20AC/, "€j"],
  ["ENCODING 106", "ENCODING 65", /line 21: .*same code/, "A"],
  ["ENCODING 106", "ENCODING 9999999", /line 22: .*no place in Unicode/, "A"],
  ["BBX 3 3 0 0", "BBX 3 4 0 0", /line 16: the box has 4 rows and the bitmap 3/, "Aj"],
  ["BBX 3 3 0 0", "BBX 3 2 0 0", /line 16: the box has 2 rows and the bitmap 3/, "Aj"],
  ["BBX 3 3 0 0", "BBX -3 3 0 0", /line 15: .*negative/, "Aj"],
  ["BBX 3 3 0 0", "BBX 3 3", /line 15: .*font's box/, "Aj"],
  ["A0", "zz", /line 18: .*not hexadecimal/, "Aj"],
  ["A0", "A1", /line 18: .*right of the box/, "Aj"],
  ["DWIDTH 4 0\n", "", /line 12: .*advances by 3/, "Aj"],
  ["E0\nENDCHAR", "E0", /line 20: ENDCHAR is missing/, "Aj"],
  ["ENDFONT", "", /line 28: ENDFONT is missing/, "Aj"],
  ["FONT_ASCENT", "X_HEIGHT", /line 4: FONT_ASCENT/, "Aj"],
  ["ISO10646-1", "Odd-7", /line 2: .*"odd-7"/, "Aj"],
])("%j as %j loads, with a warning that names the line", async (tidy, untidy, warning, characters) => {
  const { font, warnings } = await parse(BDF.replace(tidy, untidy));
  expect(warnings[0]).toMatch(warning);
  expect(String.fromCodePoint(...font.glyphs.keys())).toBe(characters);
});

test.each([
  ["KOI8-R", 0xc1, "а"],
  ["ISO8859-15", 0xa4, "€"],
  ["ISO8859-16", 0xaa, "Ș"],
  ["Microsoft-CP1252", 0x80, "€"],
  ["IBM-CP437", 0xe1, "ß"],
  ["JISX0201.1976-0", 0xb1, "ｱ"],
  ["JISX0208.1983-0", 0x2422, "あ"],
  ["GB2312.1980-0", 0x5650, "中"],
  ["KSC5601.1987-0", 0x3021, "가"],
  ["Big5-0", 0xa4a4, "中"],
])("%s is mapped to Unicode", async (charset, code, character) => {
  const { font } = await parse(BDF.replace("ISO10646-1", charset).replace("ENCODING 65", `ENCODING ${code}`));
  expect(font.glyphs.get(character.codePointAt(0)!)?.advance).toBe(4);
});

test("a file that is cut short is refused wherever the cut falls", async () => {
  for (let length = 10; length < BDF.indexOf("ENDFONT") - 1; length++) {
    await expect(parse(BDF.slice(0, length))).rejects.toThrow(/^Cannot use the font f: it is cut short/);
  }
});

test("warnings are counted after the first twenty", async () => {
  const { warnings } = await parse(BDF.replace("ENDFONT", "stray\n".repeat(50) + "ENDFONT"));
  expect(warnings.slice(20)).toEqual(["f: 30 more warnings are not shown."]);
});
