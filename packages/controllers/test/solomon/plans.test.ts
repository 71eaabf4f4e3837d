import { describe, expect, test } from "vitest";
import { Bitmap, BYTE_COSTS, busTime, CommandWriter, countBytes, seededRandom } from "#core";
import { Plane } from "#diff/compare";
import { changedSpans } from "#diff/runs";
import { PageWriter } from "../../src/solomon/page-runs.ts";
import { frameOf, randomScene } from "../scenes.ts";
import { painted, PANELS, rig, spell } from "./rig.ts";

/** The commands for each picture after the first. */
function play(name, options, pictures) {
  const { show } = rig(name, { cost: "bytes", ...options });
  return pictures.map((picture) => show(picture)).slice(1);
}

/** What a glass shows of a larger picture from a point on. */
function crop(picture, { width, height, depth }, left, top) {
  const part = new Bitmap(width, height, depth);
  part.pixels.forEach((_, at) => (part.pixels[at] = picture.get(left + (at % width), top + Math.floor(at / width))));
  return part;
}

/** A copy of a picture with a patch of noise that depends on the seed alone. */
function stamped(picture, seed, x, y, width, height) {
  const [copy, random] = [picture.clone(), seededRandom(seed)];
  for (let at = 0; at < width * height; at++) copy.set(x + (at % width), y + Math.floor(at / width), 1 + random(15));
  return copy;
}

const GRAY = { width: 128, height: 64, depth: 4 };
const dark = new Bitmap(128, 64, 4);

describe("SSD1325", () => {
  test("a range is sent only when it changes, with the left pixel in the low nibble", () => {
    const pictures = [
      dark,
      painted(dark, [4, 9, 1, 1, 7]),
      painted(dark, [5, 9, 1, 1, 7]),
      painted(dark, [5, 9, 1, 1, 7], [40, 9, 2, 1]),
    ];
    expect(play("ssd1325", {}, pictures).map(spell)).toEqual(["150202750909 [07]", "[70]", "151414 [ff]"]);
    expect(spell(play("ssd1325", { features: "no-reuse-ranges" }, pictures)[1])).toBe("150202750909 [70]");
  });

  test("a window runs downwards when it can then stop sooner", () => {
    const pictures = [dark, stamped(stamped(dark, 1, 0, 0, 6, 12), 2, 6, 0, 2, 1)];
    const bytes = (features) => countBytes(play("ssd1325", { features, cost: "time" }, pictures)[0]);
    expect([bytes("safe"), bytes("no-vertical-windows")]).toEqual([2 + 6 + 37, 6 + 48]);
  });

  test("a small fill pays on a slow bus, and not on a fast one where its wait counts", () => {
    const pictures = [dark, painted(dark, [10, 10, 20, 8, 5])];
    const sent = (options) => spell(play("ssd1325", { cost: "time", ...options }, pictures)[0]);
    expect(sent({ bus: "spi@500kHz" })).toBe("230124050a0e1155 200us");
    expect(sent({ bus: "spi@500kHz", stretch: 2 })).toBe("230124050a0e1155 400us");
    expect(sent({ bus: "spi" })).toBe(`15050e750a11 [${"55".repeat(80)}]`);
  });

  test("the safe set relies on nothing doubtful", () => {
    let fills = 0;
    for (let seed = 0; seed < 12; seed++) {
      const { backend, emulator } = rig("ssd1325", { cost: "bytes" });
      let columnsLost = false;
      for (const { name, bytes } of randomScene(GRAY, seed).flatMap((picture) =>
        emulator.explain(backend.draw(frameOf(picture))),
      )) {
        expect(name === "copy" || (name === "write RAM" && columnsLost)).toBe(false);
        if (name === "column window") columnsLost = false;
        if (name !== "rectangle") continue;
        expect(bytes[1] < bytes[3] && bytes[2] < bytes[4] && bytes[5] % 0x11 === 0).toBe(true);
        [columnsLost, fills] = [true, fills + 1];
      }
    }
    expect(fills).toBeGreaterThan(50);
  });

  const card = stamped(dark, 1, 20, 20, 40, 10);
  const negative = card.clone();
  for (let at = 20 * 128; at < 30 * 128; at++) negative.pixels[at] ^= 15;

  test.each([
    ["copy", "a shift sideways", [card, stamped(dark, 1, 16, 20, 40, 10)], 9],
    ["copy", "a repeat of what is shown", [card, stamped(card, 1, 70, 43, 40, 10)], 9],
    ["copy", "a repeat within the frame", [dark, stamped(card, 1, 70, 43, 40, 10)], 206 + 9],
    ["invert-copy", "a selection bar", [card, negative], 9],
    ["glyph-cache", "something that returns", [card, dark, stamped(dark, 1, 70, 43, 40, 10)], 7],
  ])("%s alone draws %s", (feature, _, pictures, bytes) => {
    expect(countBytes(play("ssd1325", { features: feature }, pictures).at(-1))).toBeLessThanOrEqual(bytes);
    expect(countBytes(play("ssd1325", { features: `all,no-${feature}` }, pictures).at(-1))).toBeGreaterThan(
      bytes + 100,
    );
  });

  test("the cache stops saving what never returns", () => {
    const pictures = Array.from({ length: 300 }, (_, seed) => stamped(dark, seed, 20, 20, 12, 8));
    const total = (features) => countBytes(play("ssd1325", { features }, pictures).flat());
    expect(total("all") / total("safe")).toBeLessThan(1.02);
  });

  test("a small change disturbs nothing around it", () => {
    const { show, watch, backend } = rig("ssd1325", { features: "all", cost: "bytes" });
    const [page] = randomScene(GRAY, 3, 1);
    show(page);
    const seen = watch(backend.draw(frameOf(stamped(painted(page, [30, 20, 40, 16, 0]), 1, 40, 24, 8, 8))));
    expect(seen.length).toBeGreaterThan(0);
    for (const glass of seen) expect(painted(glass, [30, 20, 40, 16])).toEqual(painted(page, [30, 20, 40, 16]));
  });
});

describe.each(PANELS)("%s", (name) => {
  const { surface } = rig(name);
  const scroll = new Bitmap(surface.width, 400, surface.depth);
  const random = seededRandom(1);
  scroll.pixels.forEach((_, at) => (scroll.pixels[at] = random(scroll.maxLevel + 1)));
  const tops = [...Array.from({ length: 30 }, (_, step) => 7 * step), 200, 190, 189];
  const pictures = tops.map((top) => crop(scroll, surface, 0, top));

  test("scrolling sends little more than the rows that come in, all the way round RAM", () => {
    const rowBytes = (surface.width * surface.depth) / 8;
    for (const commands of play(name, {}, pictures))
      expect(countBytes(commands)).toBeLessThan((surface.depth === 1 ? 24 : 10) * rowBytes + 24);
  });

  test.runIf(["ssd1325", "ssd1322", "ssd1306-128x32"].includes(name))("rows are drawn before they scroll in", () => {
    const { show, watch, backend } = rig(name, { features: "all" });
    show(pictures[0]);
    for (const picture of pictures.slice(1))
      expect(watch(backend.draw(frameOf(picture))).map((glass) => glass.equals(picture))).toEqual([true]);
  });

  test("planning for time takes less time than planning for bytes, and more bytes", () => {
    const { bus } = rig(name);
    const [forTime, forBytes] = ["time", "bytes"].map((cost) =>
      play(name, { cost }, randomScene(surface, 9, 30)).flat(),
    );
    expect(busTime(forTime, bus)).toBeLessThan(busTime(forBytes, bus));
    expect(countBytes(forTime)).toBeGreaterThan(countBytes(forBytes));
  });
});

describe("page mode", () => {
  const off = new Bitmap(128, 64, 1);

  test("a run costs its address, less what the run before has left right", () => {
    const pictures = [off, painted(off, [33, 9, 1, 1], [40, 9, 1, 1], [70, 9, 1, 1])];
    expect(spell(play("ssd1306", {}, pictures)[0])).toBe("b10112 [02] 08 [02] 0614 [02]");
    expect(spell(play("sh1106", {}, pictures)[0])).toBe("b10312 [02] 0a [02] 0814 [02]");
  });

  test("a tall change is one window on I2C, where each run is a transfer", () => {
    const pictures = [off, painted(off, [10, 0, 2, 64])];
    expect(spell(play("ssd1306", { cost: "time" }, pictures)[0])).toBe(`2000210a0b220007 [${"ff".repeat(16)}]`);
  });

  test("the runs of a page equal exhaustive search", () => {
    const random = seededRandom(4);
    const ram = new Plane(128, 1);
    for (let round = 0; round < 150; round++) {
      const [wanted, firstColumn] = [new Plane(128, 1), 2 * random(2)];
      for (let count = 0; count < 9; count++) wanted.pixels[8 + random(32)] = 1;
      const bytesFor = (runs) => {
        const out = new CommandWriter();
        new PageWriter(firstColumn, BYTE_COSTS).write(out, runs, wanted);
        return countBytes(out.finish());
      };
      const [first, ...rest] = changedSpans(ram.pixels, wanted.pixels);
      const joinings = rest.reduce(
        (ways, span) =>
          ways.flatMap((runs) => [[...runs, span], runs.with(-1, { start: runs.at(-1).start, end: span.end })]),
        [[first]],
      );
      const { runs, cost } = new PageWriter(firstColumn, BYTE_COSTS).plan(ram, wanted);
      expect([cost, bytesFor(runs)]).toEqual(Array(2).fill(Math.min(...joinings.map(bytesFor))));
    }
  });
});
