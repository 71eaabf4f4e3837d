// The modules in stored/ are what users have in their projects. Never generate them again: a new version adds new ones.
import { expect, test } from "vitest";
import { toAscii } from "#core";
import { preview } from "../src/fonts/output/draw.ts";
import font1 from "./stored/font-v1-1bpp.ts";
import font2 from "./stored/font-v1-2bpp.ts";
import font4 from "./stored/font-v1-4bpp.ts";
import image from "./stored/image-v1.ts";

test.each([
  [1, "#", font1],
  [2, "5", font2],
  [4, "7", font4],
])("a version 1 font module of %i bits shows as it did", (_, shade, font) => {
  expect(font).toMatchObject({ name: "Stored", ascent: 6, descent: 1, lineHeight: 8 });
  const rows = [
    "#s..........#s...........",
    "#s..........#s...........",
    "#s..........#s....#......",
    "#s......s...#s...s#s.....",
    "#s..........#s.........#.",
    "######..#...######.......",
    ".......#.................",
    ".........................",
  ];
  expect(preview(font, 4, "Lj L🔔 \u281f")).toEqual(rows.map((row) => row.replaceAll("s", shade)));
  expect(font.glyph(0x4d)).toBeUndefined();
});

test("a version 1 image module shows as it did", () => {
  expect(image).toMatchObject({ width: 8, height: 4, delays: [100, 50, 50, 300] });
  const firstRows = (depth) => image.delays.map((_, index) => toAscii(image.frame(index, depth).bitmap)[0]);
  expect(firstRows(4).slice(0, 3)).toEqual(["#..#.#..", ".5a#.5a#", ".1234de#"]);
  expect(firstRows(1)).toEqual(["#..#.#..", ".###.###", "....####", "...#####"]);
  expect(toAscii(image.frame(0, 1).mask)).toEqual(Array(4).fill("#######."));
  expect(toAscii(image.frame(3, 1).bitmap).slice(1)).toEqual(Array(3).fill("########"));
});
