import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { panels } from "#controllers";
import { Bitmap, seededRandom } from "#core";
import { decodeImage, encodeGrayPng } from "#files/images";
import { parseTrace } from "#transports";
import { install } from "./installation.ts";

const { dotwire, write, read, folder } = install();

const random = seededRandom(3);
const noise = () =>
  encodeGrayPng(
    new Bitmap(
      128,
      64,
      4,
      new Uint8Array(8192).map(() => random(16)),
    ),
  );
const HEART = [0, 10, 31, 31, 14, 4, 0, 0];

test("a folder plays in natural order, unaltered", () => {
  for (const name of ["10.PNG", "2.png", "._2.png"]) write(`frames/${name}`, noise());
  expect(dotwire("play frames --trace f.trace")).toMatchObject({ status: 0, stderr: "" });
  expect(parseTrace(read("f.trace").toString()).frames).toHaveLength(2);
  dotwire("replay f.trace --strict --screenshot last.png");
  expect(read("last.png")).toEqual(read("frames/10.PNG"));
});

test("a character workload shows its letters and glyphs, on the recorded panel", () => {
  write("w.json", `\ufeff${JSON.stringify({ frames: [{ lines: ["", "", "A\ue000"], glyphs: { "\ue000": HEART } }] })}`);
  dotwire("play w.json --panel hd44780-20x4 --set ROM=A02 --trace w.trace");
  expect(read("w.trace").toString()).toContain("# settings: rom=a02");
  const { codes, cgram } = JSON.parse(dotwire("replay w.trace --json").stdout);
  const [letter, slot] = codes[2];
  expect([codes[2].length, letter, cgram.slice((slot % 8) * 8).slice(0, 8)]).toEqual([20, 0x41, HEART]);
});

test.each([
  ['{"frames": [\n  {"lines": ["a"]},\n]}', 3],
  ['{"frames": [\n  {"lines": ["a"],}\n]}', 2],
  ['\n// exported\n{"frames": [{"lines": ["a"]}]}', 2],
])("the JSON %j is refused at line %i", (text, line) => {
  write("bad.json", text);
  expect(dotwire("play bad.json --panel hd44780").stderr).toContain(`bad.json:${line}: this is not valid JSON`);
});

test("a failure leaves an older output whole, and nothing beside it", () => {
  write("half/1.png", noise());
  write("half/2.png", noise().subarray(0, 500));
  for (const name of ["old.trace", "old.ts"]) write(name, "precious");
  const before = readdirSync(folder);
  for (const line of ["play half --trace old.trace", "image half/2.png --out old.ts"]) {
    expect(dotwire(line)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^dotwire: Cannot read half\/2\.png: .*\n$/),
    });
  }
  expect([read("old.trace").toString(), read("old.ts").toString(), readdirSync(folder)]).toEqual([
    "precious",
    "precious",
    before,
  ]);
});

test("timing faults warn unless strict, and other faults fail", () => {
  write("fast.trace", "# controller: hd44780\nW 50000\nC 38 0C 01\nD 41\nF\n");
  const fault = expect.stringContaining("fast.trace:4: ");
  expect(dotwire("replay fast.trace --json")).toMatchObject({ status: 0, stderr: fault });
  expect(dotwire("replay fast.trace --strict")).toMatchObject({ status: 1, stderr: fault });
  expect(dotwire("replay fast.trace --panel t8000").stderr).toContain("recorded on the hd44780");
  write("cut.trace", "C AF\nC 15 00\nF\n");
  expect(dotwire("replay cut.trace --panel ssd1325")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cut.trace:2: "),
  });
});

test("--explain names commands that run across lines", () => {
  write("e.trace", "# controller: ssd1325\nC 15 02\nC 03\nD 01 02\nF\n");
  const lines = dotwire("replay e.trace --explain").stdout.split("\n");
  expect(lines[0]).toMatch(/^frame 1: 5 bytes, \d+ µs on spi$/);
  expect(lines[1]).toMatch(/^ {2}15 02 03 +column window +first=2 last=3$/);
  expect(lines[2]).toMatch(/^ {2}01 02 +write RAM/);
});

test("an image becomes a module that an app shows, and a PNG for a panel", () => {
  write("full.png", noise());
  expect(dotwire("image full.png --out full.ts").status).toBe(0);
  write(
    "show.tsx",
    'import { Image } from "dotwire"; import full from "./full.ts"; export default <Image src={full} />;',
  );
  expect(dotwire("run show.tsx --screenshot shown.png").stderr).toBe("");
  expect(read("shown.png")).toEqual(read("full.png"));
  dotwire("image full.png --panel sed1335 --fit cover --out mono.png");
  const [{ raster }] = decodeImage(read("mono.png"));
  expect([raster.width, raster.height, new Set(raster.gray)]).toEqual([240, 128, new Set([0, 255])]);
});

test("panels lists every panel and feature", () => {
  const words = dotwire("panels").stdout.split(/[\s,]+/);
  for (const { name, controller } of panels) {
    expect(words).toEqual(expect.arrayContaining([name, ...controller.features.map((feature) => feature.name)]));
  }
});
