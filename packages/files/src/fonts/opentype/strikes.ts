// Bitmaps that an OpenType font carries for some sizes: the EBLC table says where they are, and EBDT holds them.
import { FULL_INK, type Glyph, trimGlyph } from "#fonts";
import type { Strike } from "../font-file.ts";
import { damaged } from "../limits.ts";
import type { Tables } from "./tables.ts";

const MAX_STRIKES = 255;
const STRIKE_BYTES = 48;

/** By image format: the bytes of metrics before the pixels, and whether each row starts on a new byte. */
const IMAGE_FORMATS: Record<number, { metricsBytes: number; padded: boolean } | undefined> = {
  1: { metricsBytes: 5, padded: true },
  2: { metricsBytes: 5, padded: false },
  5: { metricsBytes: 0, padded: false },
  6: { metricsBytes: 8, padded: true },
  7: { metricsBytes: 8, padded: false },
};

/** The last of `count` rising keys that is at most `wanted`, or -1. */
function search(count: number, keyAt: (index: number) => number, wanted: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyAt(middle) <= wanted) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Where a glyph's image starts and ends among those of one index table, which begins at the glyph `first`. */
function imageSpan(index: Buffer, glyph: number, first: number): number[] | undefined {
  const listed = (countAt: number, stride: number, span: (place: number) => number[]) => {
    const glyphAt = (place: number) => index.readUInt16BE(countAt + 4 + place * stride);
    const place = search(index.readUInt32BE(countAt), glyphAt, glyph);
    return place >= 0 && glyphAt(place) === glyph ? span(place) : undefined;
  };
  const withNext = (place: number, offsetOf: (place: number) => number) => [offsetOf(place), offsetOf(place + 1)];
  const evenlySized = (place: number) => withNext(place, (each) => each * index.readUInt32BE(8));
  switch (index.readUInt16BE(0)) {
    case 1:
      return withNext(glyph - first, (each) => index.readUInt32BE(8 + 4 * each));
    case 2:
      return evenlySized(glyph - first);
    case 3:
      return withNext(glyph - first, (each) => index.readUInt16BE(8 + 2 * each));
    case 4:
      return listed(8, 4, (place) => withNext(place, (each) => index.readUInt16BE(14 + 4 * each)));
    case 5:
      return listed(20, 2, evenlySized);
    default:
      throw damaged("its index of bitmaps is of an unknown kind");
  }
}

function readImage(metrics: Buffer, pixels: Buffer, padded: boolean): Glyph {
  const [height, width, advance] = [0, 1, 4].map((at) => metrics.readUInt8(at));
  const rowBits = padded ? 8 * Math.ceil(width / 8) : width;
  if (rowBits * height > 8 * pixels.length) throw damaged("a bitmap ends too early");
  const coverage = new Uint8Array(width * height).map((_, at) => {
    const bit = Math.floor(at / width) * rowBits + (at % width);
    return pixels[bit >> 3] & (0x80 >> (bit & 7)) ? FULL_INK : 0;
  });
  return trimGlyph({ advance, left: metrics.readInt8(2), top: metrics.readInt8(3), width, height, coverage });
}

function findGlyph(ranges: Buffer, rangeCount: number, images: Buffer, glyph: number): Glyph | undefined {
  const range = 8 * search(rangeCount, (each) => ranges.readUInt16BE(8 * each), glyph);
  if (range < 0 || glyph > ranges.readUInt16BE(range + 2)) return undefined;
  const index = ranges.subarray(ranges.readUInt32BE(range + 4));
  const format = IMAGE_FORMATS[index.readUInt16BE(2)];
  const [start = 0, end = 0] = imageSpan(index, glyph, ranges.readUInt16BE(range)) ?? [];
  if (!format || end <= start) return undefined;
  const image = images.subarray(index.readUInt32BE(4)).subarray(start, end);
  const metrics = format.metricsBytes > 0 ? image : index.subarray(12);
  return readImage(metrics, image.subarray(format.metricsBytes), format.padded);
}

/** The 1-bit strikes with square pixels. Bitmaps made of other bitmaps count as missing. */
export function readStrikes(tables: Tables, glyphOf: (codePoint: number) => number): Strike[] {
  const [places, images] = [tables.get("EBLC"), tables.get("EBDT")];
  if (!places || !images) return [];
  const count = Math.min(MAX_STRIKES, places.readUInt32BE(4));
  return Array.from({ length: count }, (_, index) => places.subarray(8 + index * STRIKE_BYTES))
    .filter((record) => record.readUInt8(46) === 1 && record[44] === record[45] && record[44] > 0)
    .map((record) => ({
      size: record[45],
      ascent: Math.max(0, record.readInt8(16)),
      descent: Math.abs(record.readInt8(17)),
      glyph: (codePoint) =>
        findGlyph(places.subarray(record.readUInt32BE(0)), record.readUInt32BE(8), images, glyphOf(codePoint)),
    }));
}
