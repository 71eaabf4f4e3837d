import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
// oxlint-disable-next-line import/default
import opentype from "opentype.js";
import { describe, expect, test } from "vitest";
import { convertFont, loadFont } from "#convert/fonts";
import type { Font } from "#fonts";
import { gapMeter } from "../../src/fonts/kerning.ts";
import { code, dejaVu, INTER, scratchFolder, tiny5, UNIFONT } from "./samples.ts";

const scratch = scratchFolder();
const inkOf = (font: Font, text: string) =>
  Array.from(text)
    .flatMap((each) => [...font.glyph(code(each))!.coverage])
    .reduce((sum, ink) => sum + ink / 15, 0);

describe("input", () => {
  test("WOFF, WOFF2 and gzip give one font, whatever the file is called", async () => {
    const paths = [
      tiny5(),
      scratch("FONT.BDF", readFileSync(tiny5("latin", "woff2"))),
      scratch("font", gzipSync(readFileSync(tiny5()))),
    ];
    const fonts = await Promise.all(paths.map((path) => convertFont(path)));
    expect(new Set(fonts.map((font) => font.toBdf())).size).toBe(1);
  });

  test("a variable font takes a weight, and others say that they cannot", async () => {
    const [light, bold] = await Promise.all(
      [200, 800].map((weight) => loadFont(INTER, { size: 24, bpp: 4, chars: "né", weight })),
    );
    expect(inkOf(bold, "n")).toBeGreaterThan(2 * inkOf(light, "n"));
    expect(inkOf(bold, "é")).toBeGreaterThan(2 * inkOf(light, "é"));
    expect(bold.glyph(code("n"))!.advance).toBeGreaterThan(light.glyph(code("n"))!.advance);
    await expect(convertFont(INTER, { size: 9, weight: 50 })).rejects.toThrow(/from 100 to 900/);
    expect((await convertFont(tiny5(), { weight: 700 })).warnings).toEqual([
      expect.stringContaining("not a variable font"),
    ]);
  });

  test("a pixel font doubles exactly, and a scalable one needs a size", async () => {
    const [single, double] = await Promise.all(
      [undefined, 16].map((size) => convertFont(tiny5(), { size, chars: "Rg" })),
    );
    const inked = (rows: string[]) => rows.filter((row) => row.includes("#"));
    const doubled = single.preview("Rg").flatMap((row) => Array(2).fill(row.replace(/./g, "$&$&")));
    expect(inked(double.preview("Rg"))).toEqual(inked(doubled));
    await expect(convertFont(dejaVu())).rejects.toThrow(/DejaVuSans.ttf: .*--size 12/);
  });

  test("20,000 ideographs convert with progress", async () => {
    const steps: number[] = [];
    const onProgress = (done: number, total: number) => void steps.push(done / total);
    const fromOutlines = await convertFont(UNIFONT, { ranges: ["U+4E00-9C1F"], onProgress });
    const drawingSteps = steps.splice(0);
    const converted = await convertFont(scratch("cjk.bdf", fromOutlines.toBdf()), { onProgress });
    expect(steps).toEqual(drawingSteps);
    expect([converted.characters.length, fromOutlines.size, steps.length > 100, steps.at(-1)]).toEqual([
      20_000,
      16,
      true,
      1,
    ]);
    expect(converted.preview("一").filter((row) => row.includes("#"))).toEqual([".##############."]);
    expect(converted.toModule().length).toBeLessThan(950_000);
  });

  test("an OTF's cubic curves are drawn, and gray is their area", async () => {
    // A circle of radius 400 in an em of 1000.
    const path = new opentype.Path();
    path.moveTo(900, 400);
    path.curveTo(900, 621, 721, 800, 500, 800);
    path.curveTo(279, 800, 100, 621, 100, 400);
    path.curveTo(100, 179, 279, 0, 500, 0);
    path.curveTo(721, 0, 900, 179, 900, 400);
    const glyphs = [
      { name: ".notdef", path: new opentype.Path() },
      { name: "O", unicode: code("O"), path },
    ].map((glyph) => new opentype.Glyph({ ...glyph, advanceWidth: 1000 }));
    const names = { familyName: "Disc", styleName: "Regular" };
    const file = new opentype.Font({
      ...names,
      unitsPerEm: 1000,
      ascender: 800,
      descender: -200,
      glyphs,
    }).toArrayBuffer();
    const font = await loadFont(scratch("disc.otf", Buffer.from(file)), { size: 20, bpp: 4 });
    expect(font.glyph(code("O"))).toMatchObject({ advance: 20, left: 2, top: 16, width: 16, height: 16 });
    expect(inkOf(font, "O") / (Math.PI * 8 * 8)).toBeCloseTo(1, 2);
  });

  test("loadFont takes a URL", async () => {
    expect((await loadFont(pathToFileURL(tiny5()))).name).toMatch(/Tiny5/);
  });

  test.each([
    { size: 0 },
    { size: 257 },
    { size: NaN },
    { bpp: 3 },
    { lineHeight: 1.5 },
    { ranges: ["z-a"] },
    { ranges: ["0x110000"] },
  ])("%j is refused", (options) =>
    expect(convertFont(tiny5(), options as object)).rejects.toMatchObject({ name: "DotwireError" }),
  );
});

describe("metrics", () => {
  test.each([
    ["Sans", 16],
    ["Serif-Italic", 16],
  ] as const)("%s keeps all ink in the measured box", async (face, size) => {
    const converted = await convertFont(dejaVu(face), { size, chars: "ÅÉgjpqy_f" });
    for (const character of converted.characters) {
      expect(converted.preview(character).join("").replaceAll(".", "").length).toBe(inkOf(converted.font, character));
    }
    expect(converted.font.glyph(code("j"))!.left).toBeLessThan(0);
  });

  test("kerning comes from GPOS, also through extension lookups", async () => {
    // -131 and -140 units of 2048.
    const [plain, extended] = await Promise.all(
      [dejaVu(), INTER].map((path) => loadFont(path, { size: 128, chars: "AVH" })),
    );
    expect([plain.kerning!(65, 86), extended.kerning!(65, 86), plain.kerning!(72, 72)]).toEqual([-8, -9, 0]);
    expect((await loadFont(dejaVu(), { size: 128, chars: "AV", kerning: false })).kerning).toBeUndefined();
  });

  test("kerning also comes from the older table", async () => {
    const withoutGpos = readFileSync(dejaVu());
    withoutGpos.write("XXXX", withoutGpos.indexOf("GPOS"));
    expect((await loadFont(scratch("kern.ttf", withoutGpos), { size: 128, chars: "AV" })).kerning!(65, 86)).toBe(-8);
  });

  test.each([10, 12, 14])("an unhinted font at %i px keeps its letters and its dots apart", async (size) => {
    const letters = "abcdeghilmnopqrsuAVTLE";
    const { font, preview } = await convertFont(INTER, { size, chars: letters });
    const gap = gapMeter();
    const pairs = Array.from(letters).flatMap((left) => Array.from(letters, (right) => [code(left), code(right)]));
    const touching = pairs.filter(([a, b]) => gap(font.glyph(a)!, font.glyph(b)!) + font.kerning!(a, b) < 1);
    expect(touching.map((pair) => String.fromCodePoint(...pair))).toEqual([]);
    expect(
      preview("i")
        .map((row) => (row.includes("#") ? "#" : "."))
        .join(""),
    ).toMatch(/^\.*#+\.+#+\.*$/);
    expect(new Set(Array.from("acemnorsu", (each) => font.glyph(code(each))!.top)).size).toBe(1);
  });

  test("letters that hinting joins are parted, unless the font is monospaced", async () => {
    const [sans, mono] = await Promise.all(
      ["Sans", "SansMono"].map((face) => loadFont(dejaVu(face), { size: 10, ranges: ["a-z"] })),
    );
    const pairs = ["cl", "ck", "ft", "no"].map(([left, right]) => sans.kerning!(code(left), code(right)));
    expect([pairs, mono.kerning]).toEqual([[1, 1, 0, 0], undefined]);
  });

  test("a hairline font loses no stem", async () => {
    const { preview } = await convertFont(dejaVu("Sans-ExtraLight"), { size: 9, chars: "Hm", hinting: false });
    expect(
      preview("Hm")
        .findLast((row) => row.includes("#"))!
        .match(/#+/g),
    ).toHaveLength(5);
  });
});

describe("choosing and merging", () => {
  test("text and ranges add up, and what is missing is listed", async () => {
    const converted = await convertFont(tiny5(), {
      chars: "e\u0301中\n😀",
      ranges: ["a-c,0x30", "U+58-5A", "0x7f-0x80"],
    });
    expect([converted.characters.join(""), converted.missing]).toEqual(["0XYZabcé", ["中", "😀"]]);
    await expect(convertFont(tiny5(), { chars: "中" })).rejects.toThrow(/none of the characters/);
  });

  test("an app's strings, escapes and entities count, and its comments do not", async () => {
    const app = scratch(
      "app.tsx",
      '// ñ\nexport default () => <b title="é">ü &euro; {"\\u00e5\\u00a0"} {`ß${1}`}</b>;',
    );
    const { characters } = await convertFont(tiny5(), {
      charsFrom: [app, scratch("da.txt", Buffer.from("ø", "latin1"))],
    });
    expect(characters.slice(95).join("")).toBe("\u00a0ßåéøü€");
    await expect(convertFont(tiny5(), { charsFrom: [scratch("bad.ts", "\nlet =")] })).rejects.toThrow(/bad.ts: line 2/);
  });

  test("merged fonts share a baseline, and the first that has a character supplies it", async () => {
    const converted = await convertFont([tiny5(), { path: dejaVu(), size: 20, chars: "HШ" }], { chars: "HШ" });
    const rows = converted.preview("HШ").filter((row) => row.includes("#"));
    expect(rows.map((row) => row[0]).join("")).toBe(`${".".repeat(10)}#####`);
    expect(converted.font.ascent).toBeGreaterThanOrEqual(15);
    expect(converted.toModule()).toMatch(/tiny5 Project Authors.*Bitstream/);
  });

  test("art replaces a glyph, and supplies a missing one", async () => {
    const converted = await convertFont(tiny5(), { chars: "0♥", glyphs: { 0: ["###", "#.#"], "♥": ["#.#", ".#."] } });
    expect(converted.preview("0♥").filter((row) => row.includes("#"))).toEqual(["###.#.#.", "#.#..#.."]);
    expect(converted.missing).toEqual([]);
  });
});
