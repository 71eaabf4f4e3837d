import { expect, test } from "vitest";
import { countBytes, createBackend, seededRandom, type Random } from "#core";
import { cheapestWrites } from "../src/t8000/writes.ts";
import { frameOf } from "./scenes.ts";
import { bitsOf, cheapestCover, type Option } from "./set-cover.ts";
import { blank, t8000 } from "./t8000-rig.ts";

/** Bytes on the wire, from the manual, with the end-of-command write. */
const BYTES = { pointer: 5, header: 3, pixel: 6, rectangle: 10 };

/** Every run of writes that starts and ends on one of some byte addresses. */
function writeOptions(addresses: readonly number[], align: number, longest: number): Option[] {
  return addresses.flatMap((first) =>
    addresses
      .filter((last) => last >= first)
      .map((last) => {
        const [start, end] = [first - (first % align), last - (last % align) + align];
        const cost = BYTES.pointer + BYTES.header * Math.ceil((end - start) / longest) + end - start;
        return { cost, covers: bitsOf(addresses, (at) => at >= start && at < end) };
      }),
  );
}

/** A function that draws level 3 at some pixels of a dark screen, in a colour that is set already, and counts bytes. */
function meter(features: string) {
  const [backend, base] = [createBackend(t8000, { features, cost: "bytes" }), blank()];
  base.fill({ x: 200, y: 200, width: 100, height: 9 }, 3);
  return (pixels: readonly number[]) => {
    const picture = base.clone();
    for (const at of pixels) picture.pixels[at] = 3;
    backend.start();
    backend.draw(frameOf(base));
    return countBytes(backend.draw(frameOf(picture)));
  };
}

test("runs equal exhaustive search when they are cut into short packets", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 500; round++) {
    const longest = 2 + random(12);
    let at = 0;
    const addresses = Array.from({ length: 1 + random(12) }, () => (at += 1 + random(11)));
    const spans = addresses.map((start) => ({ start, end: start + 1 }));
    const { runs, cost } = cheapestWrites(spans, { ...BYTES, align: 1, longest, byte: 1 });
    expect(cost).toBe(cheapestCover(addresses.length, writeOptions(addresses, 1, longest)));
    expect(addresses.filter((at) => !runs.some(({ start, end }) => start <= at && at < end))).toEqual([]);
  }
});

test.each([
  ["none", 2, 48],
  ["none,unaligned-writes,long-writes", 1, 62],
])("%s: the bytes sent equal exhaustive search, across packet and row ends", (features, align, longest) => {
  const [random, bytesFor] = [seededRandom(2), meter(features)];
  for (let round = 0; round < 100; round++) {
    let at = random(80);
    const addresses = Array.from({ length: 1 + random(24) }, () => (at += 1 + random(10)));
    const least = cheapestCover(addresses.length, writeOptions(addresses, align, longest));
    expect(bytesFor(addresses.map((address) => 4 * address + random(4)))).toBe(least);
  }
});

/** Up to four small rectangles in a box of 16x8 pixels, as places on the screen. */
function smallDrawing(random: Random): number[] {
  const pixels = new Set<number>();
  for (let count = 1 + random(4); count > 0; count--) {
    const [x, y, width, height] = [random(13), random(5), 1 + random(4), 1 + random(4)];
    for (let i = 0; i < width * height && pixels.size < 24; i++)
      pixels.add((y + Math.floor(i / width)) * 320 + x + (i % width));
  }
  return [...pixels].sort((a, b) => a - b);
}

/** Every pixel, line and rectangle, solid or hollow, that stays within a drawing. */
function strokeOptions(pixels: readonly number[], lines: boolean): Option[] {
  return pixels.flatMap((first) =>
    pixels.flatMap((last) => {
      const [width, height] = [(last % 320) - (first % 320) + 1, Math.floor(last / 320) - Math.floor(first / 320) + 1];
      if (first === last) return [{ cost: BYTES.pixel, covers: bitsOf(pixels, (at) => at === first) }];
      if (Math.min(width, height) < (lines ? 1 : 2)) return [];
      const solid = Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)]);
      const hollow = solid.filter(([x, y]) => x === 0 || y === 0 || x === width - 1 || y === height - 1);
      return [solid, hollow]
        .map((points) => points.map(([x, y]) => first + 320 * y + x))
        .filter((places) => places.every((at) => pixels.includes(at)))
        .map((places) => ({ cost: BYTES.rectangle, covers: bitsOf(pixels, (at) => places.includes(at)) }));
    }),
  );
}

test.each([
  { features: "safe", align: 2, gap: { optimal: 189, mean: 1.01, worst: 1.37 } },
  { features: "lines,unaligned-writes", align: 1, gap: { optimal: 181, mean: 1.012, worst: 1.45 } },
])("$features: strokes and writes stay within the documented gap of exhaustive search", ({ features, align, gap }) => {
  const [random, bytesFor] = [seededRandom(3), meter(features)];
  let [ours, optimum, worst, optimal] = [0, 0, 1, 0];
  for (let round = 0; round < 200; round++) {
    const pixels = smallDrawing(random);
    const addresses = pixels.map((at) => at >> 2);
    const options = [...writeOptions(addresses, align, 48), ...strokeOptions(pixels, features.includes("lines"))];
    const [cost, best] = [bytesFor(pixels), cheapestCover(pixels.length, options)];
    [ours, optimum, worst] = [ours + cost, optimum + best, Math.max(worst, cost / best)];
    if (cost <= best) optimal++;
  }
  expect(optimal).toBeGreaterThanOrEqual(gap.optimal);
  expect(ours / optimum).toBeLessThanOrEqual(gap.mean);
  expect(worst).toBeLessThanOrEqual(gap.worst);
});
