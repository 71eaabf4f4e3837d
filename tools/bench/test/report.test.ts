import { expect, test } from "vitest";
import { drawChart } from "../src/report/chart.ts";
import { fillBlock } from "../src/report/page.ts";
import { formatTable, verdictTable } from "../src/report/report.ts";
import { weigh } from "../src/sections/planning.ts";
import { readVerdicts } from "../src/sections/wire.ts";
import { geometricMean, median, medians } from "../src/statistics.ts";

test("statistics", () => {
  expect([median([10, 2, 3]), median([10, 2, 3, 4])]).toEqual([3, 3.5]);
  expect(
    medians([
      [1, 90],
      [2, 5],
      [80, 6],
    ]),
  ).toEqual([2, 6]);
  expect(geometricMean([2, 8])).toBeCloseTo(4);
});

test("planning is weighed against what it saves, or else against a millisecond", () => {
  expect(weigh({ planning: [1, 3], bus: [2, 2] }, 10)).toEqual({ planning: 2, saved: 8, share: 0.25 });
  expect(weigh({ planning: [1, 3], bus: [11, 11] }, 10)).toEqual({ planning: 2, saved: -1, share: 2 });
});

test("the wire check's misses, losses and wrong pictures are all missed targets", () => {
  const isMet = (line) => readVerdicts("t8000", `a row\n${line}\n`).map((verdict) => verdict.isMet);
  expect(isMet("t8000 safe 1.31x of 1.2x; t8000 all 2.90x of 3.0x")).toEqual([true, false]);
  expect(isMet("t8000 all 3.40x of 3.0x, loses on photo")).toEqual([false]);
  expect(isMet("t8000 safe clock: safe features rely on: a; b; t8000 all 3.40x of 3.0x")).toEqual([false, true]);
  expect(isMet("")).toEqual([false]);
});

test("a table aligns figures right, and shouts a miss", () => {
  const verdicts = [
    { target: "Fast", measured: "12.5x", isMet: true },
    { target: "Small", measured: "0.50x", isMet: false },
  ];
  expect(formatTable(verdictTable("id", verdicts)).split("\n")).toEqual([
    "| Target | Measured | Verdict |",
    "| ------ | -------: | ------- |",
    "| Fast   |    12.5x | met     |",
    "| Small  |    0.50x | MISSED  |",
  ]);
});

test("only the named block of the page is rewritten", () => {
  const page = (content) => `a\n<!-- bench:x-y -->1<!-- /bench -->\n<!-- bench:x -->${content}<!-- /bench -->\nb`;
  expect(fillBlock(page("old"), "x", "$& new")).toBe(page("\n\n$& new\n\n"));
  expect(() => fillBlock(page(""), "z", "")).toThrow('no place for "z"');
  expect(() => fillBlock(`<!-- bench:z -->prose${page("")}`, "z", "")).toThrow('no place for "z"');
});

test("the chart's bars are in proportion", () => {
  const svg = drawChart([{ panel: "ssd1325", bytes: [4000, 2000, 1000, 250] }]);
  const lengths = Array.from(svg.matchAll(/width="(\d+)" height="15"/g), ([, width]) => Number(width));
  expect(lengths).toEqual([320, 160, 80, 20]);
  expect(svg).toContain(">4,000<");
});
