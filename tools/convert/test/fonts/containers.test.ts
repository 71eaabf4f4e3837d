import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { convertFont } from "#convert/fonts";
import { DotwireError, seededRandom } from "#core";
import { joinTables, readTables } from "../../../../packages/files/src/fonts/opentype/tables.ts";
import { describeGlyph, freeType, hasFreeType } from "./freetype.ts";
import { dejaVu, scratchFolder, tiny5 } from "./samples.ts";

const scratch = scratchFolder();
const hex = (...parts: string[]) => Buffer.from(parts.join("").replaceAll(" ", ""), "hex");

// A strike of 9 px that holds one picture of 3x2, for "A", which is glyph 0x24 of DejaVu Sans Mono.
const PICTURE = "5 1 2 3:f0ff00";
const [SMALL, BIG] = ["02 03 01 02 05", "02 03 01 02 05 000000"];
const LAYOUTS = [
  ["long offsets, padded rows", 1, 1, "00000000 00000007", `${SMALL} a0 80`],
  ["one size for all", 2, 5, `00000001 ${BIG}`, "b0"],
  ["short offsets, packed rows", 3, 2, "0000 0006", `${SMALL} b0`],
  ["listed glyphs, long metrics", 4, 6, "00000001 0024 0000 0025 000a", `${BIG} a0 80`],
  ["long metrics, packed rows", 1, 7, "00000000 00000009", `${BIG} b0`],
  ["listed glyphs of one size", 5, 5, `00000001 ${BIG} 00000001 0024 0000`, "b0"],
] as const;

function strikeTables([, indexFormat, imageFormat, index, image]: (typeof LAYOUTS)[number]) {
  const line = "07 fe 05".padEnd(26, "0");
  const strike = `00000038 00000040 00000001 00000000 ${line} ${line} 0024 0024 09 09 01 01`;
  const range = `0024 0024 00000008 000${indexFormat} 000${imageFormat} 00000004`;
  return { EBLC: hex("00020000 00000001", strike, range, index), EBDT: hex("00020000", image) };
}

async function fontWith(changes: Record<string, Buffer>): Promise<string> {
  const tables = new Map([...(await readTables(readFileSync(dejaVu("SansMono")))), ...Object.entries(changes)]);
  return scratch("strike.ttf", Buffer.from(joinTables(tables, [...tables.keys()])));
}

describe("embedded bitmaps", () => {
  test.each(LAYOUTS)("%s", async (...layout) => {
    const path = await fontWith(strikeTables(layout));
    const { font } = await convertFont(path, { size: 9, chars: "A" });
    expect([describeGlyph(font.glyph(65)!), font.ascent, font.descent]).toEqual([PICTURE, 7, 2]);
    if (!hasFreeType) return;
    for await (const [, { glyphs }] of freeType([{ path, size: 9, codes: [65] }])) expect(glyphs[65]).toBe(PICTURE);
  });

  test("outlines serve other characters, other sizes and gray", async () => {
    const path = await fontWith(strikeTables(LAYOUTS[0]));
    for (const options of [
      { chars: "B", size: 9 },
      { chars: "A", size: 10 },
      { chars: "A", size: 9, bpp: 4 } as const,
    ]) {
      const fonts = await Promise.all([path, dejaVu("SansMono")].map((each) => convertFont(each, options)));
      const [ours, plain] = fonts.map(({ font }) => font.glyph(options.chars.charCodeAt(0)));
      expect(ours).toEqual(plain);
    }
  });

  test("a font of nothing else has only its own sizes and characters", async () => {
    const path = await fontWith({ ...strikeTables(LAYOUTS[0]), glyf: hex(), loca: hex("0000") });
    expect(await convertFont(path, { chars: "AB" })).toMatchObject({ size: 9, characters: ["A"], missing: ["B"] });
    await expect(convertFont(path, { size: 10 })).rejects.toThrow("only for the sizes 9.");
  });

  test("damage gives a font or a one-line error", async () => {
    const random = seededRandom(1);
    let refused = 0;
    for (let round = 0; round < 90; round++) {
      const tables = strikeTables(LAYOUTS[round % LAYOUTS.length]);
      const table = round % 5 ? tables.EBLC : tables.EBDT;
      for (let count = 0; count < 3; count++) table[random(table.length)] = [0, 255, random(256)][random(3)];
      const error = await convertFont(await fontWith(tables), { size: 9, chars: "A" }).then(
        () => undefined,
        (thrown) => thrown,
      );
      if (!error) continue;
      expect(error, `round ${round}`).toBeInstanceOf(DotwireError);
      refused++;
    }
    expect(refused).toBeGreaterThan(10);
  });
});

test("a collection gives the face asked for, and else the first with a warning", async () => {
  let offset = 20;
  const starts = Buffer.alloc(8);
  const faces: Buffer[] = [];
  for (const [index, script] of ["latin", "greek"].entries()) {
    const tables = await readTables(readFileSync(tiny5(script)));
    const face = Buffer.from(joinTables(tables, [...tables.keys()]));
    for (let at = 20; at < 20 + 16 * tables.size; at += 16) face.writeUInt32BE(face.readUInt32BE(at) + offset, at);
    starts.writeUInt32BE(offset, 4 * index);
    offset += face.length;
    faces.push(face);
  }
  const path = scratch("two.ttc", Buffer.concat([Buffer.from("ttcf"), hex("00010000 00000002"), starts, ...faces]));
  const [first, second] = await Promise.all([undefined, 2].map((face) => convertFont({ path, face }, { chars: "bβ" })));
  expect(first).toMatchObject({ characters: ["b"], warnings: [expect.stringContaining("holds 2 fonts")] });
  expect(second).toMatchObject({ characters: ["β"], warnings: [] });
  await expect(convertFont({ path, face: 3 })).rejects.toThrow("no face 3");
});
