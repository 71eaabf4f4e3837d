import { expect, test } from "vitest";
import { cellFromFonts, glyphFor, graphemes, setLine, wrapText } from "#fonts";
import { cell } from "#fonts/builtin";

const unit = { advance: 1, left: 0, top: 1, width: 1, height: 1, coverage: Uint8Array.of(15) };
const font = { name: "unit", ascent: 1, descent: 0, lineHeight: 1, glyph: () => unit };
const wrapped = (text, options, used = font) =>
  wrapText(used, graphemes(text), { width: 6, wrap: true, ellipsis: false, maxLines: Infinity, ...options }).map(
    (line) => line.glyphs.map(({ char }) => char).join(""),
  );

test.each([
  ["one two three", {}, ["one", "two", "three"]],
  ["sixsix   next", {}, ["sixsix", "next"]],
  ["unbreakable", {}, ["unbrea", "kable"]],
  ["well-made", {}, ["well-", "made"]],
  ["at -1234", {}, ["at", "-1234"]],
  ["a 日本語の文章", {}, ["a 日本語の", "文章"]],
  ["a\r\n\r\nb", {}, ["a", "", "b"]],
  ["", {}, [""]],
  ["ab", { width: 0 }, ["a", "b"]],
  ["one two three", { wrap: false, ellipsis: true }, ["one t…"]],
  ["four five", { wrap: false, ellipsis: true }, ["four…"]],
  ["sixsix", { wrap: false, ellipsis: true }, ["sixsix"]],
  ["one two three", { maxLines: 2, ellipsis: true }, ["one", "two t…"]],
])("%j with %j", (text, options, lines) => {
  expect(wrapped(text, options)).toEqual(lines);
});

test("a font without an ellipsis gets three dots", () => {
  const plain = { ...font, glyph: (code) => (code < 128 ? unit : undefined) };
  expect(wrapped("one two three", { wrap: false, ellipsis: true }, plain)).toEqual(["one..."]);
});

test("characters are split as a reader sees them", () => {
  expect(graphemes("e\u0301 🇫🇷\t👍🏽\ufeff\u0007")).toEqual(["é", " ", "🇫🇷", " ", "👍🏽", "\ufffd"]);
});

test("a missing character takes one placeholder, and a loose mark keeps its base", () => {
  expect(setLine(cell, graphemes("👨‍👩‍👧")).width).toBe(6);
  expect(glyphFor(cell, "👨‍👩‍👧")).toBe(glyphFor(cell, "龍"));
  expect(glyphFor(cell, "q\u0301")).toBe(glyphFor(cell, "q"));
});

test("kerning moves the second letter", () => {
  const kerned = { ...cell, kerning: (left, right) => (left === 65 && right === 86 ? -2 : 0) };
  expect(setLine(kerned, ["A", "V", "A"]).glyphs.map(({ x }) => x)).toEqual([0, 4, 10]);
});

test("a cell's rows have bit 4 on the left", () => {
  expect(cellFromFonts("L", [cell]).rows).toEqual([16, 16, 16, 16, 16, 16, 31, 0]);
});
