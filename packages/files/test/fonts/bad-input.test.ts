import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { DotwireError, seededRandom } from "#core";
import { type FontFile } from "#files/fonts";
import { joinTables, readTables } from "../../src/fonts/opentype/tables.ts";
import { BDF, installedFont, parse, pcf, psf2, words } from "./samples.ts";

const woff = installedFont("@fontsource/tiny5/files/tiny5-greek-400-normal.woff");
const woff2 = installedFont("@fontsource/tiny5/files/tiny5-greek-400-normal.woff2");

async function ttf(replaced: Record<string, Buffer> = {}): Promise<Buffer> {
  const tables = new Map([...(await readTables(woff)), ...Object.entries(replaced)]);
  return Buffer.from(joinTables(tables, [...tables.keys()]));
}

function mutate(original: Buffer, seed: number): Buffer {
  const random = seededRandom(seed);
  const bytes = Buffer.from(original);
  // Most of what can go wrong is in the headers.
  const place = () => random(random(2) ? bytes.length : Math.min(bytes.length, 300));
  for (let count = 1 + random(4); count > 0; count--) {
    const at = place();
    const value = [0, 0xff, 0x7f, 0x80, 0x39, 0x2d, 0x0a, random(256)][random(8)];
    bytes.fill(value, at, Math.min(bytes.length, at + 1 + random(4)));
  }
  return random(5) ? bytes : bytes.subarray(0, place());
}

async function useFully(bytes: Buffer): Promise<void> {
  const font: FontFile = (await parse(bytes)).font as FontFile;
  if (font.kind === "bitmap") return;
  const codePoints = font.codePoints.slice(0, 40);
  font.outlines(codePoints, 12, true);
  font.kerning(codePoints, 12);
}

test.each([
  ["BDF", async () => Buffer.from(BDF), 1000],
  ["PCF", async () => pcf(), 1000],
  ["PSF", async () => psf2(), 500],
  ["gzip", async () => gzipSync(BDF), 100],
  ["TTF", ttf, 150],
  ["WOFF", async () => woff, 100],
  ["WOFF2", async () => woff2, 40],
])("a damaged %s loads or gets a one-line error", async (_, sample, runs) => {
  const original = await sample();
  await useFully(original);
  let refused = 0;
  for (let seed = 0; seed < runs; seed++) {
    await useFully(mutate(original, seed)).catch((error) => {
      if (!(error instanceof DotwireError) || error.message.includes("\n"))
        throw new Error(`Seed ${seed}`, { cause: error });
      refused++;
    });
  }
  expect(refused).toBeGreaterThan(runs / 10);
});

function patched(original: Buffer, offset: number, bytes: Buffer): Buffer {
  const copy = Buffer.from(original);
  bytes.copy(copy, offset);
  return copy;
}

/** Every glyph but the first is the one before it, taken eight times. */
async function nestedGlyphs(): Promise<Buffer> {
  const count = (await readTables(woff)).get("maxp")!.readUInt16BE(4);
  const parts = (index: number) => Array.from({ length: 8 }, (_, part) => [part < 7 ? 0x22 : 2, index, 0]).flat();
  const glyphs = Array.from({ length: count - 1 }, (_, index) => words(true, 2, -1, 0, 0, 0, 0, ...parts(index)));
  const offsets = Array.from({ length: count }, (_, index) => (index * glyphs[0].length) / 2);
  return ttf({ glyf: Buffer.concat(glyphs), loca: words(true, 2, 0, ...offsets) });
}

const hugeMap = Buffer.concat([words(true, 2, 0, 1, 3, 10, 0, 12, 12, 0), words(true, 4, 28, 0, 1, 0, 0x7fffffff, 1)]);
const zeros = gzipSync(Buffer.alloc(1 << 20));

test.each([
  ["an empty file", async () => "", /it is empty/],
  ["a web page", async () => "<!doctype html>", /no font of a known type/],
  ["gzip that unpacks without end", async () => Buffer.concat(Array(2000).fill(zeros)), /unpacks to more than/],
  ["a WOFF table of 2 GiB", async () => patched(woff, 56, words(true, 4, 0x7fffffff)), /unpacks to more than/],
  ["a WOFF2 of 2 GiB", async () => patched(woff2, 16, words(true, 4, 0x7fffffff)), /unpacks to more than/],
  ["a huge glyph", async () => BDF.replace("BBX 3 3", "BBX 90000 90000"), /line 15: .*limit of 512 pixels/],
  ["a million glyphs", async () => patched(psf2(), 16, words(false, 4, 1e6)), /limit of 131072 glyphs/],
  ["too many pixels", async () => patched(psf2(), 16, words(false, 4, 1e5, 32768, 512, 512)), /limit of \d+ pixels/],
  ["a map of billions of characters", () => ttf({ cmap: hugeMap }), /limit of 131072 glyphs/],
  ["glyphs that multiply", nestedGlyphs, /too many points/],
])("%s is refused", async (_, content, message) => {
  await expect(parse(await content())).rejects.toThrow(message);
});
