import { expect, test } from "vitest";
import { type Font, withFallback, withGlyphs } from "#fonts";

const blank = (ascent: number, descent: number, kerning: number): Font => ({
  name: `Font ${ascent}`,
  ascent,
  descent,
  lineHeight: ascent + descent,
  glyph: () => undefined,
  kerning: () => kerning,
});
const code = (character: string) => character.codePointAt(0)!;
const kerned = (font: Font, kerning: number) => ({ ...font, kerning: () => kerning });

test("a chain takes each character from the first font that has it, and kerns only within one font", () => {
  const text = kerned(withGlyphs(blank(3, 2, 0), { A: ["#"], V: ["#"] }), -1);
  const icons = kerned(withGlyphs(blank(6, 0, 0), { A: ["##"], "🔔": ["###"] }), -2);
  const chain = withFallback(text, icons);
  expect(chain).toMatchObject({ ascent: 6, descent: 2, lineHeight: 6 });
  expect(chain.glyph(code("A"))).toBe(text.glyph(code("A")));
  expect(chain.glyph(code("🔔"))).toBe(icons.glyph(code("🔔")));
  expect(chain.glyph(code("?"))).toBeUndefined();
  expect([chain.kerning!(code("A"), code("V")), chain.kerning!(code("A"), code("🔔"))]).toEqual([-1, 0]);
});

test("art stands on the baseline, unless it fills the line or is placed", () => {
  const font = withGlyphs(blank(3, 1, -1), {
    a: [".#", "8#"],
    g: ["..", "##", ".#", "#."],
    "e\u0301": { rows: ["#", "#"], top: 5, left: -1, advance: 7 },
  });
  const coverage = Uint8Array.of(0, 15, 8, 15);
  expect(font.glyph(code("a"))).toEqual({ advance: 3, left: 0, top: 2, width: 2, height: 2, coverage });
  expect(font.glyph(code("g"))).toMatchObject({ top: 2, height: 3 });
  expect(font.glyph(code("é"))).toMatchObject({ top: 5, left: -1, advance: 7 });
  expect(font.ascent).toBe(5);
  expect([font.kerning!(code("a"), code("x")), font.kerning!(code("x"), code("x"))]).toEqual([0, -1]);
});

test("a redrawn glyph keeps its advance if it fits, so columns stay aligned", () => {
  const font = withGlyphs(blank(3, 1, 0), { 0: ["#####"] });
  expect(withGlyphs(font, { 0: ["###"] }).glyph(code("0"))!.advance).toBe(6);
  expect(withGlyphs(font, { 0: ["#######"] }).glyph(code("0"))!.advance).toBe(8);
});

test.each([
  [{ ab: ["#"] }, /one character/],
  [{ "": ["#"] }, /one character/],
  [{ a: ["#x"] }, /Row 1/],
  [{ a: ["#".repeat(513)] }, /too large/],
  [{ a: { rows: ["#"], top: 0.5 } }, /whole numbers/],
])("bad art is refused: %#", (art, message) => {
  expect(() => withGlyphs(blank(3, 1, 0), art)).toThrow(message);
});
