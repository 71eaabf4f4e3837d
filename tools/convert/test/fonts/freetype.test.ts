import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { convertFont } from "#convert/fonts";
import { type BitmapFont, readFontFile } from "#files/fonts";
import type { Glyph } from "#fonts";
import { describeGlyph, freeType, hasFreeType, type Job } from "./freetype.ts";
import { dejaVu, INTER, scratchFolder, tiny5 } from "./samples.ts";

const ASCII = Array.from({ length: 94 }, (_, index) => 33 + index);
const SPLEEN = "/usr/share/fonts/opentype/spleen/spleen-6x12.otf";
const xFonts =
  (spawnSync("dpkg", ["-L", "xfonts-base"], { encoding: "utf8" }).stdout ?? "").match(/.*\.pcf\.gz$/gm) ?? [];
const scratch = scratchFolder();

/** Ink levels by "x,y", from a described glyph. */
function inkOf(description: string): Map<string, number> {
  const [box, digits] = description.split(":");
  const [, left, top, width] = box.split(" ").map(Number);
  const place = (index: number) => `${left + (index % width)},${top - Math.floor(index / width)}`;
  return new Map(
    Array.from(digits, (digit, index) => [place(index), parseInt(digit, 16)] as const).filter(([, ink]) => ink),
  );
}

/** Whether some pixel of the reference has none of ours on or beside it. */
function losesStroke(ours: Glyph, reference: string): boolean {
  const ink = inkOf(describeGlyph(ours));
  const isNear = (x: number, y: number) =>
    [-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => ink.has(`${x + dx},${y + dy}`)));
  return [...inkOf(reference).keys()].some((place) => !isNear(...(place.split(",").map(Number) as [number, number])));
}

/** For each inked pixel of the unhinted ASCII glyphs at 4 bits, by how many levels it differs from FreeType's. */
async function grayErrors({ path, ...drawing }: Pick<Job, "path" | "size" | "weight">): Promise<number[]> {
  const { font } = await convertFont(path, { ...drawing, bpp: 4, hinting: false, ranges: ["ascii"] });
  const errors: number[] = [];
  for await (const [, { glyphs }] of freeType([{ path, ...drawing, gray: true, hinting: false, codes: ASCII }])) {
    for (const codePoint of ASCII) {
      const [ours, theirs] = [describeGlyph(font.glyph(codePoint)!), glyphs[codePoint]].map(inkOf);
      for (const place of new Set([...ours.keys(), ...theirs.keys()]))
        errors.push(Math.abs((ours.get(place) ?? 0) - (theirs.get(place) ?? 0)));
    }
  }
  return errors;
}

describe.skipIf(!hasFreeType)("against FreeType", () => {
  test("hinted DejaVu at 8 to 16 px is nearly always the same, and loses no stroke", async () => {
    const sizes = [8, 9, 10, 11, 12, 13, 14, 15, 16];
    const jobs = ["Sans", "Sans-Bold", "SansMono"].flatMap((face) =>
      sizes.map((size) => ({ face, path: dejaVu(face), size, codes: ASCII })),
    );
    const same = { pictures: 0, advances: 0 };
    const broken: string[] = [];
    for await (const [{ face, path, size }, { glyphs }] of freeType(jobs)) {
      const { font } = await convertFont(path, { size, ranges: ["ascii"] });
      for (const codePoint of ASCII) {
        const glyph = font.glyph(codePoint)!;
        const [advance, picture] = glyphs[codePoint].split(/ (.*)/);
        if (describeGlyph(glyph) === `${glyph.advance} ${picture}`) same.pictures++;
        else if (losesStroke(glyph, glyphs[codePoint]))
          broken.push(`${face} ${size} ${String.fromCharCode(codePoint)}`);
        if (glyph.advance === Number(advance)) same.advances++;
      }
    }
    console.info(`Of ${jobs.length * ASCII.length} glyphs, equal to FreeType's:`, same);
    expect(broken).toEqual([]);
    expect(same.pictures / (jobs.length * ASCII.length)).toBeGreaterThan(0.95);
    expect(same.advances / (jobs.length * ASCII.length)).toBeGreaterThan(0.99);
  });

  test("gray is the covered area, to within a level", async () => {
    for (const size of [11, 20]) {
      const errors = await grayErrors({ path: dejaVu("Serif"), size });
      // FreeType flattens curves more coarsely, which now and then costs it a second level.
      expect(Math.max(...errors)).toBeLessThanOrEqual(2);
      expect(errors.filter((error) => error > 1).length).toBeLessThan(errors.length / 1000);
    }
  });

  test.each([100, 550, 900])("a variable font at weight %i has the same shapes", async (weight) => {
    const errors = await grayErrors({ path: INTER, size: 20, weight });
    // Where a variable font's contours overlap, FreeType counts the area twice.
    expect(errors.filter((error) => error > 1).length).toBeLessThan(errors.length / 50);
  });

  const pixelFonts = [
    { path: tiny5(), size: 8 },
    ...(existsSync(SPLEEN) || process.env.CI ? [{ path: SPLEEN, size: 12 }] : []),
  ];
  test("pixel-style outlines are exact at the size found", async () => {
    for await (const [{ path, size }, { glyphs }] of freeType(
      pixelFonts.map((each) => ({ ...each, hinting: false, codes: ASCII })),
    )) {
      const converted = await convertFont(path, { ranges: ["ascii"] });
      expect(converted.size).toBe(size);
      expect(ASCII.map((each) => describeGlyph(converted.font.glyph(each)!))).toEqual(Object.values(glyphs));
    }
  });

  test("FreeType reads our BDF as we wrote it", async () => {
    const converted = await convertFont(dejaVu(), { size: 13, ranges: ["latin"] });
    for await (const [, { glyphs, ascent }] of freeType([{ path: scratch("out.bdf", converted.toBdf()) }])) {
      const ours = converted.characters.map((each) => describeGlyph(converted.font.glyph(each.codePointAt(0)!)!));
      expect([ascent, Object.values(glyphs)]).toEqual([converted.font.ascent, ours]);
    }
  });

  test.skipIf(xFonts.length === 0 && !process.env.CI)(
    "every PCF file of xfonts-base is exact",
    { timeout: 600_000 },
    async () => {
      const wrong: string[] = [];
      let count = 0;
      for await (const [{ path }, { ascent, descent, glyphs }] of freeType(xFonts.map((path) => ({ path })))) {
        const font = (await readFontFile(path, { warn() {} })) as BitmapFont;
        if (font.ascent !== ascent || font.descent !== descent) wrong.push(`${path}: line`);
        for (const [codePoint, expected] of Object.entries(glyphs)) {
          const glyph = font.glyphs.get(Number(codePoint));
          if (!glyph || describeGlyph(glyph) !== expected) wrong.push(`${path}: ${codePoint}`);
          count++;
        }
      }
      console.info(`Compared ${count} glyphs of ${xFonts.length} files.`);
      expect(wrong.slice(0, 20)).toEqual([]);
      expect(xFonts.length).toBeGreaterThan(400);
    },
  );
});
