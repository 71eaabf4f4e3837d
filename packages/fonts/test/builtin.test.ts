import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { Font } from "#fonts";
import * as fonts from "#fonts/builtin";

const span = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const glyphsOf = (font: Font) => span(0, 0x2800).flatMap((codePoint) => font.glyph(codePoint) ?? []);
const REQUIRED = [
  ...[span(0x20, 0x7e), span(0xa0, 0x17e), span(0x391, 0x3a1), span(0x3a3, 0x3ce), span(0x400, 0x45f)].flat(),
  ...Array.from("°µΩ\u2126±×…←↑→↓–—‘’“”•€≈≠≤≥∞√▲▶▼◀●○■□✓♥♪█", (character) => character.codePointAt(0)!),
];

describe.each(Object.entries(fonts))("%s", (_, font) => {
  test("covers Latin, Greek, Cyrillic and the usual signs with ink", () => {
    const lacking = REQUIRED.filter((codePoint) => !font.glyph(codePoint)?.width);
    expect(String.fromCodePoint(...lacking)).toBe(" \u00a0");
  });

  test("keeps all ink within its line", () => {
    expect(font.lineHeight).toBe(font.ascent + font.descent);
    expect(glyphsOf(font).filter(({ top, height }) => top > font.ascent || height - top > font.descent)).toEqual([]);
  });

  test("has digits of one width, without kerning", () => {
    const digits = span(0x30, 0x39);
    const steps = digits.flatMap((left) =>
      digits.map((right) => font.glyph(left)!.advance + (font.kerning?.(left, right) ?? 0)),
    );
    expect(new Set(steps).size).toBe(1);
  });

  test("tells small accented letters apart", () => {
    const letters = Array.from("aàáâãäåąeèéêëěęoòóôõöőuùúûüůűcćčçzźżžnñńň");
    const pictures = new Set(letters.map((letter) => JSON.stringify(font.glyph(letter.codePointAt(0)!))));
    expect(pictures.size).toBe(letters.length);
  });
});

test("cell fits CGRAM, and grid the 8-pixel grid", () => {
  const outside = (font: Font, advance: number, columns: number) =>
    glyphsOf(font).filter((glyph) => glyph.advance !== advance || glyph.left < 0 || glyph.left + glyph.width > columns);
  expect(fonts.cell).toMatchObject({ ascent: 7, descent: 1 });
  expect(outside(fonts.cell, 6, 5)).toEqual([]);
  expect(fonts.grid.lineHeight).toBe(16);
  expect(outside(fonts.grid, 8, 8)).toEqual([]);
});

test("five lines of sans or smooth fit 64 pixels, and only smooth has shades", () => {
  expect(Math.max(fonts.sans.lineHeight, fonts.smooth.lineHeight) * 5).toBeLessThanOrEqual(64);
  const hasShades = (font: Font) => glyphsOf(font).some(({ coverage }) => coverage.some((ink) => ink % 15));
  expect(Object.values(fonts).filter(hasShades)).toEqual([fonts.smooth]);
});

test.each(["DejaVu", "Tiny5", "UnifontEX"])("the licence of %s is there, with its holder", (name) => {
  const text = readFileSync(new URL(`../generated/licenses/${name}.txt`, import.meta.url), "utf8");
  expect(text).toMatch(/Copyright (\(c\) )?20\d\d/);
  expect(text).toContain("Permission is hereby granted");
});
