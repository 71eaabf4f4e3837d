import fc from "fast-check";
import { expect, test } from "vitest";
import { DotwireError, seededRandom } from "#core";
import { type FontData, packFont, unpackFont } from "#fonts";

function randomFont(seed: number, count: number): FontData {
  const random = seededRandom(seed);
  const depth = ([1, 2, 4] as const)[random(3)];
  const step = 15 / ((1 << depth) - 1);
  const glyphs = new Map();
  for (let codePoint = random(40); glyphs.size < count; codePoint += 1 + (random(8) ? 0 : random(300))) {
    const [width, height, calm] = [random(20), random(20), random(30)];
    const coverage = new Uint8Array(width * height);
    // From noise to pictures whose rows mostly repeat, so that both ways of storing pixels are used.
    coverage.forEach(
      (_, at) => (coverage[at] = random(calm + 1) ? (coverage[at - width] ?? 0) : random(1 << depth) * step),
    );
    glyphs.set(codePoint, { advance: random(30), left: random(9) - 4, top: random(30) - 8, width, height, coverage });
  }
  const codePoints = [...glyphs.keys()];
  const pairs = () =>
    new Map(
      codePoints
        .slice(0, 50)
        .filter(() => !random(5))
        .map((right) => [right, random(9) - 6]),
    );
  const kerning = new Map(
    codePoints
      .slice(0, 50)
      .filter(() => !random(3))
      .map((left) => [left, pairs()]),
  );
  return { name: "Test", notice: "", ascent: 21, descent: 27, lineHeight: 30, depth, glyphs, kerning };
}

test("unpacking gives back every glyph and pair, and no others", () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 0, max: 80 }), (seed, count) => {
    const data = randomFont(seed, count);
    const font = unpackFont(packFont(data));
    for (const codePoint of [0, 0x10ffff, ...data.glyphs.keys()].flatMap((each) => [each, each + 1])) {
      expect(font.glyph(codePoint)).toEqual(data.glyphs.get(codePoint));
    }
    const [left = 0, row] = [...data.kerning].at(-1) ?? [];
    for (const right of data.glyphs.keys()) expect(font.kerning?.(left, right) ?? 0).toBe(row?.get(right) ?? 0);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test("a large font reads nothing at first, and then one block for each new character", () => {
  const data = randomFont(2, 3000);
  const packed = packFont(data);
  const read: PropertyKey[] = [];
  const blocks = new Proxy(packed.blocks, { get: (target, key) => (read.push(key), Reflect.get(target, key)) });
  const font = unpackFont({ ...packed, blocks });
  expect(read).toEqual([]);
  const codePoint = [...data.glyphs.keys()][2000];
  expect(font.glyph(codePoint)).toBe(font.glyph(codePoint));
  expect(read).toEqual(["62"]);
});

test("version 1 stays readable", () => {
  const stored = { version: 1, name: "", notice: "", ascent: 2, descent: 0, lineHeight: 2, depth: 1 } as const;
  // 010 1 011 011 1 1 010 1 0 1001: one glyph of 2x2 at the pen, advancing by 3, without kerning, as plain levels.
  const font = unpackFont({ ...stored, starts: [65], blocks: ["VvVI"], kerning: [] });
  const coverage = Uint8Array.of(15, 0, 0, 15);
  expect(font.glyph(65)).toEqual({ advance: 3, left: 0, top: 2, width: 2, height: 2, coverage });
});

test("a newer version is refused", () => {
  expect(() => unpackFont({ ...packFont(randomFont(3, 1)), version: 2 })).toThrow(/version 2.*Update dotwire/);
});

test("a block that was cut short is reported", () => {
  const data = randomFont(4, 20);
  const packed = packFont(data);
  const font = unpackFont({ ...packed, blocks: [packed.blocks[0].slice(0, 30)] });
  expect(() => font.glyph([...data.glyphs.keys()][19])).toThrow(DotwireError);
});
