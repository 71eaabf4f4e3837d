import { expect, test } from "vitest";
import { parse, pcf, psf2, rowsOf, words } from "./samples.ts";

test.each([
  ["big-endian, high bit first, rows of 4 bytes", 0x0e, "c040000080800000"],
  ["little-endian, low bit first, rows of 2 bytes", 0x01, "03020101"],
  ["little-endian, high bit first, in units of 4 bytes", 0x2a, "000040c000008080"],
  ["big-endian, low bit first, in units of 2 bytes", 0x15, "02030101"],
])("PCF: %s", async (_, format, rows) => {
  const { font } = await parse(pcf(format, rows));
  const glyph = font.glyphs.get("ą".charCodeAt(0))!;
  expect(rowsOf(glyph)).toEqual(["##.......#", "#.......#."]);
  expect([glyph.left, glyph.top, glyph.advance, font.ascent, font.descent]).toEqual([-1, 1, 11, 3, 1]);
});

test("PSF 2 gives a glyph to each of its characters, and finds the baseline under H", async () => {
  const { font, warnings } = await parse(psf2());
  expect(String.fromCodePoint(...font.glyphs.keys())).toBe("HН€");
  expect(rowsOf(font.glyphs.get(0x48)!)).toEqual(["##########", "#........#"]);
  expect(font.glyphs.get(0x20ac)).toMatchObject({ advance: 10, left: 9, top: 0, width: 1, height: 1 });
  expect([font.ascent, font.descent, warnings]).toEqual([2, 1, []]);
});

const psf1 = (mode: number) => Buffer.from([0x36, 4, mode, 1, ...Array.from({ length: 256 }, (_, index) => index)]);

test("PSF 1 uses its table of characters", async () => {
  const table = Array.from({ length: 256 }, (_, index) => words(false, 2, 0x400 + index, -1));
  const { font } = await parse(Buffer.concat([psf1(2), ...table]));
  expect(rowsOf(font.glyphs.get(0x481)!)).toEqual(["#......#"]);
});

test("PSF without a table is code page 437, and says so", async () => {
  const { font, warnings } = await parse(psf1(0));
  expect(rowsOf(font.glyphs.get("ü".charCodeAt(0))!)).toEqual(["#......#"]);
  expect(rowsOf(font.glyphs.get("♥".charCodeAt(0))!)).toEqual(["##"]);
  expect(warnings).toEqual([expect.stringContaining("code page 437")]);
});
