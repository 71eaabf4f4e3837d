import { runInNewContext } from "node:vm";
import { transformSync } from "esbuild";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { convertFont } from "#convert/fonts";
import { unpackFont } from "#fonts";
import { progressBar } from "../../src/fonts/command/progress.ts";
import { code, dejaVu, scratchFolder, tiny5 } from "./samples.ts";

const scratch = scratchFolder();
const HOSTILE = '*/ escaped = 1; /* "; escaped = 1; " `${(escaped = 1)}` \\\u2028escaped = 1\r</script>\x1b[2J\u202e';

/** Runs a generated module, and gives its exports and the globals that it set. */
function evaluate(source: string, loader: "ts" | "js") {
  const module = { exports: {} };
  const context = { module, require: (name: string) => name === "dotwire/fonts" && { unpackFont } };
  runInNewContext(transformSync(source, { loader, format: "cjs" }).code, context);
  return { exports: module.exports, escaped: "escaped" in context };
}

test.each(["ts", "js"] as const)("the %s module exports the font, and is the same every time", async (language) => {
  const [first, second] = await Promise.all(
    ["AVé", "éVA"].map((chars) => convertFont(dejaVu(), { size: 16, bpp: 2, chars })),
  );
  const font = evaluate(first.toModule(language), language).exports.default;
  expect(font.glyph(code("é"))).toEqual(first.font.glyph(code("é")));
  expect(font.kerning(65, 86)).toBe(-1);
  expect(first.toModule(language)).toContain("Copyright (c) 2003 by Bitstream");
  expect(second.toModule(language)).toBe(first.toModule(language));
});

test("a name or a notice stays text in every output", async () => {
  const plain = (await convertFont(tiny5(), { chars: '"\\' })).toBdf();
  const path = scratch(
    "hostile.bdf",
    plain.replace(/^COPYRIGHT .*/m, () => `COPYRIGHT "${HOSTILE.replace("\r", "")}"`),
  );
  const name = `${HOSTILE}\nENDPROPERTIES\nENDFONT`;
  const converted = await convertFont(path, { name });
  for (const source of [converted.toModule(), converted.toCgram()]) {
    const { exports, escaped } = evaluate(source, "ts");
    expect([escaped, exports.name ?? exports.default.name]).toEqual([false, name]);
    expect(source).not.toMatch(/<\/script|[^\P{C}\n]|\u2028/u);
  }
  const again = await convertFont(scratch("again.bdf", converted.toBdf()));
  expect([again.characters, again.warnings]).toEqual([['"', "\\"], []]);
});

test.each([1, 2, 4] as const)("BDF at %i bits reads back the same", async (bpp) => {
  const first = await convertFont(dejaVu(), { size: 11, bpp, ranges: ["latin1"], kerning: false });
  const second = await convertFont(scratch("round.bdf", first.toBdf()));
  const text = `${first.characters.join("")}\nsecond line`;
  expect([second.preview(text), second.warnings]).toEqual([first.preview(text), []]);
  expect(second.toModule().match(/Copyright \(c\) 2003 by Bitstream/g)).toHaveLength(
    first.toModule().match(/Copyright \(c\) 2003 by Bitstream/g)!.length,
  );
});

test("CGRAM rows stand on the seventh row, and a glyph that would lose ink is refused", async () => {
  const converted = await convertFont(tiny5(), { chars: "H", glyphs: { "♥": ["##.##", ".###.", "..#.."] } });
  const cells = evaluate(converted.toCgram(), "ts").exports.default;
  expect([...cells["♥"]]).toEqual([0, 0, 0, 0, 0b11011, 0b01110, 0b00100, 0]);
  expect([...cells.H]).toEqual([0, 0, 0b10010, 0b10010, 0b11110, 0b10010, 0b10010, 0]);
  const wide = await convertFont(dejaVu(), { size: 10, chars: "iW" });
  expect(() => wide.toCgram()).toThrow("5x8 dots: W (U+0057).");
});

test("the specimen shows each glyph, enlarged", async () => {
  const converted = await convertFont(tiny5(), { chars: "#@" });
  const { data } = PNG.sync.read(Buffer.from(converted.toSpecimen()));
  const lit = data.filter((value, index) => index % 4 === 0 && value === 255).length;
  expect(lit).toBe(16 * converted.preview("#@").join("").replaceAll(".", "").length);
});

test("the progress bar shows on a terminal only, and cleans up", () => {
  const shown = (isTTY: boolean) => {
    let text = "";
    const bar = progressBar({ isTTY, write: (chunk) => !!(text += String(chunk)) });
    bar.update(10_000, 20_000);
    bar.clear();
    return text;
  };
  expect(shown(true)).toBe("\r\x1b[K[###############---------------] 50% 10000/20000 glyphs\r\x1b[K");
  expect(shown(false)).toBe("");
});
